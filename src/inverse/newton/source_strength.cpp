#include "inverse/newton/source_strength.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/findings.h"
#include "numerics/angular_basis.h"

namespace bornscope {
namespace {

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

/// Fits a real contrast and the factor s in data = s F(q), to data that are nearly to scale.
std::unique_ptr<Task<ScaleEstimate>> start_scale_fit(FarField field, const Region& region,
                                                     bool is_positive) {
  NewtonOptions options{.region = region, .grid = 2, .real = true, .start = Image(region, 2)};
  if (is_positive) options.bounds = Eigen::Vector2d(0, kMaxContrast);
  const Eigen::ArrayXcd ones = Eigen::ArrayXcd::Ones(field.values.size());
  auto task = std::make_unique<NewtonReconstruction>(examine({std::move(field)}, region), options,
                                                     FitModel{.nuisances = {ones, kI * ones}});
  const NewtonReconstruction& fit = *task;
  return then(std::move(task), [&fit](const NewtonResult& /*result*/) {
    // A wrong factor shows only in the share of the data that is multiple scattering.
    const Assessment& found = fit.assessment();
    const Eigen::VectorXcd full = fit.predicted(0).reshaped();
    const Eigen::VectorXcd born = fit.predicted(0, true).reshaped().normalized();
    const double multiple = (full - born.dot(full) * born).norm() / full.norm();
    return ScaleEstimate{std::exp(Complex(found.nuisances[0], found.nuisances[1])),
                         std::max(found.misfit, kLowNoise) / multiple};
  });
}

/// Their mean, weighted by precision, if it agrees with each.
std::optional<ScaleEstimate> common_scale(const std::vector<ScaleEstimate>& scales) {
  const auto error = [](const ScaleEstimate& each) { return each.uncertainty + kFineError; };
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
      add_subtask(
          0.2, [=, this] { return std::make_unique<Examination>(scaled(k), region_); },
          [=, this](const ExaminedData& data) {
            scales_[k] = scale_of(data);
            is_completed_ = data.is_completed;
            // What is scattered into a gap is missing from the balance, and no residual shows it.
            if (data.is_determined || data.field.measured.size() == 0) return;
            scales_[k].uncertainty = std::max(scales_[k].uncertainty, kClearly - 1);
          });
      // Few antennas often fix a positive contrast alone.
      add_fit(k, true);
      add_fit(k, false);
      // Where a contrast can make up for any factor, a fit stays where it starts. So it must find
      // its way back from a wrong start.
      add_subtask(
          1,
          [=, this] {
            return was_positive_ ? start_scale_fit(scaled(k, kClearly), region_,
                                                   *std::exchange(was_positive_, std::nullopt))
                                 : nullptr;
          },
          [=, this](const ScaleEstimate& found) {
            const double gap = std::abs(kClearly * found.factor - 1.0);
            scales_[k].uncertainty = std::max(scales_[k].uncertainty, std::isnan(gap) ? 1 : gap);
          });
    }
  }

  SourceStrength take_result() override {
    if (const auto common = common_scale(scales_)) scales_.assign(scales_.size(), *common);
    SourceStrength result{{}, scales_, {}};
    double worst = 0;
    for (size_t k = 0; k < fields_.size(); ++k) {
      if (!(scales_[k].uncertainty < 1)) {
        throw InputError(finding(
            Code::kScaleUnknown,
            message("At kappa = ", fields_[k].kappa,
                    ", the data do not show their own scale. That takes a scatterer without loss, "
                    "several sources, and multiple scattering that stands clear of the noise. "
                    "Give the factor or the incident field, and check the region.")));
      }
      worst = std::max(worst, scales_[k].uncertainty);
      result.fields.push_back(scaled(k));
    }
    if (worst <= kSigmas * kCoarseError) return result;
    result.warnings.push_back(finding(
        Code::kScaleUncertain,
        message("The data fix their scale only to about ", std::round(100 * worst),
                "%, and the picture's values no better. The scatterer is weak or absorbs, or the "
                "data are few or noisy. Give the factor or the incident field if you have it."),
        {{"uncertainty", worst}}));
    return result;
  }

 private:
  [[nodiscard]] FarField scaled(size_t k, double divisor = 1) const {
    FarField field = fields_[k];
    field.values /= divisor * scales_[k].factor;
    field.scale_is_known = true;
    return field;
  }

  void add_fit(size_t k, bool is_positive) {
    add_subtask(
        1,
        [=, this] {
          const bool is_due = is_completed_ && scales_[k].uncertainty > kCoarseError &&
                              std::isfinite(scales_[k].uncertainty) &&
                              fields_[k].kappa * region_.radius <= kMaxNewtonKappaRadius;
          return is_due ? start_scale_fit(scaled(k), region_, is_positive) : nullptr;
        },
        [=, this](const ScaleEstimate& found) {
          if (!(found.uncertainty < scales_[k].uncertainty)) return;
          scales_[k] = {scales_[k].factor * found.factor, found.uncertainty};
          was_positive_ = is_positive;
        });
  }

  Region region_;
  Measurement fields_;
  std::vector<ScaleEstimate> scales_;
  bool is_completed_ = false;
  std::optional<bool> was_positive_;  ///< Of the fit that gave the latest factor, if one did.
};

}  // namespace

std::unique_ptr<Task<SourceStrength>> start_source_strength(Measurement measurement,
                                                            const Region& region) {
  return std::make_unique<StrengthSearch>(std::move(measurement), region);
}

}  // namespace bornscope
