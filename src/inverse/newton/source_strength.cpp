#include "inverse/newton/source_strength.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "inverse/newton/nuisance.h"
#include "numerics/angular_basis.h"

namespace bornscope {
namespace {

/// Closer than this, a fit would not improve the picture.
constexpr double kCloseEnough = 0.03;
constexpr double kDoubtfulScale = 0.15;
constexpr double kWrongScale = 1.5;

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

/// Fits a real contrast and the factor s in data = s F(q), to data that are nearly to scale.
class ScaleFit final : public NuisanceFit<ScaleEstimate> {
 public:
  ScaleFit(const ExaminedData& data, const Bounds& bounds) : NuisanceFit(data, bounds) {
    constexpr int kSteps = 20;
    add_descent(kSteps,
                [this](StepBudget steps) { return deflection_stage(channel_, unknown_, steps); });
    add_descent(kSteps, [this](StepBudget steps) {
      return fitting_stage([this](const Eigen::VectorXcd& q) { return evaluate(q); }, channel_,
                           unknown_, steps);
    });
  }

  ScaleEstimate take_result() override {
    const Evaluation at = evaluate(unknown_.contrast);
    // A wrong factor shows only in the share of the data that is multiple scattering.
    const Eigen::VectorXcd full = (channel_.data - at.residual) / factor_;
    const Eigen::VectorXcd born =
        channel_.data - born_fit(unknown_.term(channel_))(unknown_.contrast).residual;
    const double multiple = (full - best_multiple(born, full) * born).norm() / full.norm();
    const double errors = std::max(at.distance / channel_.data.norm(), kLowNoise);
    return {factor_, errors / multiple};
  }

 private:
  Evaluation evaluate(const Eigen::VectorXcd& contrast) {
    Evaluation at = data_fit({unknown_.term(channel_)})(contrast);
    const Eigen::VectorXcd model = channel_.data - at.residual;
    factor_ = best_multiple(model, channel_.data);
    const LinearMap scaled{[s = factor_, apply = at.derivative.apply](const Eigen::VectorXcd& h) {
                             return Eigen::VectorXcd(s * apply(h));
                           },
                           [s = factor_, adjoint = at.derivative.adjoint](
                               const Eigen::VectorXcd& y) { return adjoint(std::conj(s) * y); }};
    at.derivative = without_parts_along({model, kI * model}, scaled);
    at.residual = channel_.data - factor_ * model;
    at.misfit = at.distance = at.residual.norm();
    return at;
  }

  Complex factor_ = 1;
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
      add_step([=, this] {
        const ExaminedData& data = examination_->data();
        scales_[k] = scale_of(data);
        fitted_bounds_.reset();
        // What is scattered into a gap is missing from the balance, and no residual shows it.
        if (data.is_determined || data.field.measured.size() == 0) return;
        scales_[k].uncertainty = std::max(scales_[k].uncertainty, kWrongScale - 1);
      });
      const auto needs_fit = [=, this] {
        return !examination_->is_resolved() && scales_[k].uncertainty > kCloseEnough &&
               std::isfinite(scales_[k].uncertainty) &&
               fields_[k].kappa * region_.radius <= kMaxNewtonKappaRadius;
      };
      // Few antennas often fix a positive contrast alone.
      for (const bool is_positive : {true, false}) {
        Bounds bounds = bounds_of({.real = true});
        if (is_positive) bounds.least.real(0);
        add_examination(k, needs_fit);
        add_fit(k, bounds, needs_fit);
      }
      add_check(k);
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

  void add_fit(size_t k, const Bounds& bounds, const std::function<bool()>& is_due) {
    add_step([=, this] {
      if (is_due()) fit_ = std::make_unique<ScaleFit>(examination_->data(), bounds);
    });
    add_task(1, fit_);
    add_step([=, this] {
      if (!fit_) return;
      const ScaleEstimate found = std::exchange(fit_, nullptr)->take_result();
      if (!(found.uncertainty < scales_[k].uncertainty)) return;
      scales_[k] = {scales_[k].factor * found.factor, found.uncertainty};
      fitted_bounds_ = bounds;
    });
  }

  /// Where a contrast can make up for any factor, a fit stays where it starts. So it must find its
  /// way back from a wrong start.
  void add_check(size_t k) {
    add_step([=, this] {
      if (!fitted_bounds_) return;
      FarField field = scaled(k);
      field.values /= kWrongScale;
      examination_ = std::make_unique<Examination>(std::move(field), region_);
    });
    add_task(0.2, examination_);
    add_step([this] {
      if (fitted_bounds_) fit_ = std::make_unique<ScaleFit>(examination_->data(), *fitted_bounds_);
    });
    add_task(1, fit_);
    add_step([=, this] {
      if (!fit_) return;
      const Complex ratio = kWrongScale * std::exchange(fit_, nullptr)->take_result().factor;
      const double gap = std::abs(ratio - 1.0);
      scales_[k].uncertainty = std::max(scales_[k].uncertainty, std::isnan(gap) ? 1 : gap);
    });
  }

  Region region_;
  Measurement fields_;
  std::vector<ScaleEstimate> scales_;
  std::unique_ptr<Examination> examination_;
  std::unique_ptr<ScaleFit> fit_;
  std::optional<Bounds> fitted_bounds_;  ///< Of the fit that gave the latest factor, if one did.
};

}  // namespace

std::unique_ptr<Task<SourceStrength>> start_source_strength(Measurement measurement,
                                                            const Region& region) {
  return std::make_unique<StrengthSearch>(std::move(measurement), region);
}

}  // namespace bornscope
