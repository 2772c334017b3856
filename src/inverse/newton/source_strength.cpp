#include "inverse/newton/source_strength.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/angular_basis.h"

namespace bornscope {
namespace {

/// Closer than this, a fit would not improve the picture.
constexpr double kCloseEnough = 0.03;
constexpr double kDoubtfulScale = 0.15;

ScaleEstimate scale_of(const ExaminedData& data) {
  const Diagnosis& diagnosis = data.diagnosis;
  const Region& region = diagnosis.region();
  const int order = std::min(essential_order(diagnosis.kappa() * region.radius),
                             diagnosis.coefficients().max_order());
  const FarField whole = far_field_of(diagnosis.coefficients(), diagnosis.kappa(), region.center);
  const Sampling everywhere(whole, region, order);
  const Eigen::MatrixXcd f = -8 * kPi * kI * everywhere.adjoint(everywhere.entries(whole.values));

  // Each wave of the sparser side was heard by all of the denser one, so its balance is known best.
  const Sampling antennas(data.field, region, order);
  Eigen::MatrixXcd waves = data.field.values.cols() <= data.field.values.rows()
                               ? antennas.sources()
                               : antennas.receivers();
  if (waves.cols() >= waves.rows()) waves.setIdentity(mode_count(order), mode_count(order));
  const Eigen::MatrixXcd scattered = product(f, waves);
  return scale_by_optical_theorem(product(Eigen::MatrixXcd(waves.adjoint()), scattered),
                                  product(Eigen::MatrixXcd(scattered.adjoint()), scattered));
}

/// The multiple of a fit's model that is nearest to the data.
Complex best_multiple(const Eigen::VectorXcd& model, const Eigen::VectorXcd& data) {
  return model.isZero(0) ? 1 : model.dot(data) / model.squaredNorm();
}

/// data = s F(q) with the best s for each q, by variable projection: a change of F along F itself
/// is made up for by s, and does not count (Kaufman, BIT 15, 1975).
Operator scale_free_fit(const FitTerm& term, Complex& scale) {
  return [fit = data_fit({term}), &data = term.channel->data, &scale](const Eigen::VectorXcd& q) {
    Evaluation at = fit(q);
    const Eigen::VectorXcd model = data - at.residual;
    scale = best_multiple(model, data);
    const auto across = [unit = model.normalized()](const Eigen::VectorXcd& x) -> Eigen::VectorXcd {
      return x - unit * unit.dot(x);
    };
    at.derivative = {[=, s = scale, apply = at.derivative.apply](const Eigen::VectorXcd& h) {
                       return across(s * apply(h));
                     },
                     [=, s = scale, adjoint = at.derivative.adjoint](const Eigen::VectorXcd& y) {
                       return adjoint(std::conj(s) * across(y));
                     }};
    at.residual = data - scale * model;
    at.misfit = at.distance = at.residual.norm();
    return at;
  };
}

/// Fits a real contrast and the factor to one wave number's data, which are nearly to scale.
class ScaleFit final : public StagedTask<ScaleEstimate> {
 public:
  ScaleFit(const ExaminedData& data, double least_contrast)
      : channel_(data, data.noise.value_or(kLowNoise)),
        unknown_(channel_.kappa_radius, bounds_with(least_contrast)) {
    add_descent([this] { return deflection_stage(channel_, unknown_, {0, kSteps}); });
    add_descent([this] {
      return fitting_stage(scale_free_fit(unknown_.term(channel_), latest_), channel_, unknown_,
                           {0, kSteps});
    });
  }

  ScaleEstimate take_result() override {
    const Evaluation at = scale_free_fit(unknown_.term(channel_), latest_)(unknown_.contrast);
    // A wrong factor shows only in the share of the data that is multiple scattering.
    const Eigen::VectorXcd full = (channel_.data - at.residual) / latest_;
    const Eigen::VectorXcd born =
        channel_.data - born_fit(unknown_.term(channel_))(unknown_.contrast).residual;
    const double multiple = (full - best_multiple(born, full) * born).norm() / full.norm();
    const double errors = std::max(at.distance / channel_.data.norm(), kLowNoise);
    return {latest_, errors / multiple};
  }

 private:
  static constexpr int kSteps = 20;
  static constexpr double kLowNoise = 0.01;  // A looser fit would leave the factor where it is.

  static Bounds bounds_with(double least) {
    Bounds bounds = bounds_of({.real = true});
    bounds.least.real(std::max(least, bounds.least.real()));
    return bounds;
  }

  void add_descent(const std::function<Descent()>& stage) {
    add_step([this] { descent_.reset(); });
    add_stage(1, [=, this]() -> std::optional<double> {
      if (!descent_) descent_.emplace(stage());
      if (descent_->stop()) return std::nullopt;
      if (!descent_->advance()) return 0;
      unknown_.contrast = descent_->current().contrast;
      if (unknown_.follow_wavelength(channel_.kappa_radius)) descent_.reset();
      return 0;
    });
  }

  Channel channel_;
  Unknown unknown_;
  Complex latest_ = 1;
  std::optional<Descent> descent_;
};

/// Their mean, weighted by precision, if it agrees with each.
std::optional<ScaleEstimate> common_scale(const std::vector<ScaleEstimate>& scales) {
  const auto error = [](const ScaleEstimate& each) { return each.uncertainty + kCloseEnough / 10; };
  Complex sum = 0;
  double weight = 0;
  for (const ScaleEstimate& each : scales) {
    sum += each.factor / square(error(each));
    weight += 1 / square(error(each));
  }
  const Complex mean = sum / weight;
  const bool agree = std::all_of(scales.begin(), scales.end(), [&](const ScaleEstimate& each) {
    return std::isinf(each.uncertainty) || std::abs(each.factor / mean - 1.0) <= 2 * error(each);
  });
  if (!(weight > 0 && agree)) return std::nullopt;
  return ScaleEstimate{mean, 1 / std::sqrt(weight)};
}

class StrengthSearch final : public StagedTask<SourceStrength> {
 public:
  StrengthSearch(Measurement measurement, const Region& region)
      : region_(region), fields_(std::move(measurement)), scales_(fields_.size()) {
    for (size_t k = 0; k < fields_.size(); ++k) {
      add_examination(k, [] { return true; });
      add_step([=, this] { scales_[k] = scale_of(examination_->data()); });
      const auto needs_fit = [=, this] {
        return !examination_->is_resolved() && scales_[k].uncertainty > kCloseEnough &&
               std::isfinite(scales_[k].uncertainty) &&
               fields_[k].kappa * region_.radius <= kMaxNewtonKappaRadius;
      };
      // Few antennas often fix a positive contrast alone.
      for (const double least_contrast : {0.0, -1.0}) {
        add_examination(k, needs_fit);
        add_fit(k, least_contrast, needs_fit);
      }
    }
  }

  SourceStrength take_result() override {
    if (const auto common = common_scale(scales_)) scales_.assign(scales_.size(), *common);
    SourceStrength result{{}, scales_, {}};
    double worst = 0;
    for (size_t k = 0; k < fields_.size(); ++k) {
      if (!(scales_[k].uncertainty < 1)) {
        throw InputError(Warning{
            "scale-unknown",
            message("At kappa = ", fields_[k].kappa,
                    ", the data do not show their own scale. That takes a scatterer without loss, "
                    "several sources, and multiple scattering that stands clear of the noise. "
                    "Give the factor or the incident field, and check the region.")});
      }
      worst = std::max(worst, scales_[k].uncertainty);
      result.fields.push_back(scaled(k));
    }
    if (worst <= kDoubtfulScale) return result;
    result.warnings.push_back(
        {"scale-uncertain",
         message("The data fix their scale only to about ", std::round(100 * worst),
                 "%, and the picture's values no better. The scatterer is weak or absorbs, or the "
                 "data are few or noisy. Give the factor or the incident field if you have it."),
         {{"uncertainty", worst}}});
    return result;
  }

 private:
  [[nodiscard]] FarField scaled(size_t k) const {
    FarField field = fields_[k];
    field.values /= scales_[k].factor;
    return field;
  }

  void add_examination(size_t k, const std::function<bool()>& is_due) {
    add_step([=, this] {
      if (is_due()) examination_ = std::make_unique<Examination>(scaled(k), region_);
    });
    add_task(0.2, examination_);
  }

  void add_fit(size_t k, double least_contrast, const std::function<bool()>& is_due) {
    add_step([=, this] {
      if (is_due()) fit_ = std::make_unique<ScaleFit>(examination_->data(), least_contrast);
    });
    add_task(1, fit_);
    add_step([=, this] {
      if (!fit_) return;
      const ScaleEstimate found = std::exchange(fit_, nullptr)->take_result();
      if (!(found.uncertainty < scales_[k].uncertainty)) return;
      scales_[k] = {scales_[k].factor * found.factor, found.uncertainty};
    });
  }

  Region region_;
  Measurement fields_;
  std::vector<ScaleEstimate> scales_;
  std::unique_ptr<Examination> examination_;
  std::unique_ptr<ScaleFit> fit_;
};

}  // namespace

std::unique_ptr<Task<SourceStrength>> start_source_strength(Measurement measurement,
                                                            const Region& region) {
  return std::make_unique<StrengthSearch>(std::move(measurement), region);
}

}  // namespace bornscope
