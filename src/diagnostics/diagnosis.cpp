#include "diagnostics/diagnosis.h"

#include <algorithm>
#include <cmath>

#include "diagnostics/convention_hints.h"
#include "diagnostics/support_estimate.h"

namespace bornscope {
namespace {

/// Born's approximation costs about a fifth of the picture at this strength.
constexpr double kStrongScattering = 0.7;

std::string as_roi(const Region& region) {
  // As many decimals as the radius deserves, whatever the distance from the origin.
  const double unit = std::pow(10, std::floor(std::log10(region.radius)) - 2);
  const auto rounded = [&](double x) { return to_text(std::round(x / unit) * unit + 0.0, 9); };
  return message(rounded(region.center.x()), ",", rounded(region.center.y()), ",",
                 rounded(region.radius));
}

}  // namespace

Diagnosis::Diagnosis(const FarField& field, const Region& region)
    : kappa_(field.kappa),
      region_(region),
      coefficients_(far_field_coefficients(field, region.center)),
      shells_(coefficients_),
      noise_variance_(shells_.noise_variance()) {}

double Diagnosis::noise_level() const {
  return bornscope::noise_level(coefficients_, noise_variance_);
}

double Diagnosis::share_beyond(int truncation) const {
  if (!has_signal()) return 0;
  return std::max(shells_.signal_from(truncation + 1, noise_variance_, 6), 0.0) /
         shells_.signal_from(0, noise_variance_);
}

bool Diagnosis::is_resolved() const { return share_beyond(shells_.max_order() - 1) < 2e-3; }

bool Diagnosis::exceeds_region() const {
  // Nothing inside the region reaches higher orders than a point on its rim, which has that tail
  // in both indices.
  const double kappa_radius = std::min<double>(kappa_ * region_.radius, shells_.max_order());
  const int first = static_cast<int>(kappa_radius) + 1;
  for (int order = first; order <= first + 3 * std::cbrt(kappa_radius); ++order) {
    if (share_beyond(order - 1) > 2 * point_tail(kappa_radius, order) + 1e-3) return true;
  }
  return false;
}

Strength Diagnosis::strength() const {
  if (!has_signal()) return {};
  Eigen::MatrixXcd a = coefficients_.centred(shells_.signal_band(noise_variance_, 1e-5));
  const double scale = a.norm();
  if (scale == 0) return {};
  a /= scale;

  // Power iteration for the most strongly scattered wave, from the strongest row.
  Eigen::Index strongest = 0;
  a.rowwise().squaredNorm().maxCoeff(&strongest);
  Eigen::VectorXcd wave = a.row(strongest).adjoint().normalized();
  for (int step = 0; step < 10; ++step) wave = (a.adjoint() * (a * wave)).normalized();
  const Eigen::VectorXcd scattered = a * wave;

  // The optical theorem: what a lossless scatterer radiates, it takes from the incident wave.
  const double size = scale / (4 * kPi);
  const double radiated = size * size * scattered.squaredNorm();
  const double taken = 2 * size * wave.dot(scattered).imag();
  const double doubt = 8 * std::sqrt(noise_variance_) / (4 * kPi) / radiated;
  const double balance = taken / radiated;
  Strength result{.norm = std::sqrt(radiated), .unitarity_defect = std::abs(balance - 1)};
  if (balance > 1.25 + doubt) {
    result.model = DataModel::kAbsorbing;
  } else if (doubt < 0.5) {
    result.model = balance < 0.6 ? DataModel::kBorn : DataModel::kFull;
  }
  return result;
}

void require_directions(const FarField& field, double radius) {
  const double kappa_radius = field.kappa * radius;
  const auto count = static_cast<int>(std::min(field.values.rows(), field.values.cols()));
  require(count >= directions_needed(kappa_radius), count,
          " directions cannot resolve kappa * R = ", to_text(kappa_radius, 4), ": at least ",
          directions_needed(kappa_radius),
          " are needed. Lower kappa, shrink the region or use more directions.");
}

std::optional<Region> locate(const FarField& field, const Diagnosis& diagnosis) {
  if (!diagnosis.has_signal() || !diagnosis.is_resolved()) {
    if (diagnosis.region().center.isZero(0)) return std::nullopt;
    return locate(field, Diagnosis(field, Region()));
  }
  // About the centroid the data have far fewer orders to search through.
  const double variance = diagnosis.noise_variance();
  const Point centroid =
      diagnosis.region().center + centroid_shift(diagnosis.coefficients(), variance) / field.kappa;
  return estimate_support(far_field_coefficients(field, centroid), field.kappa, centroid, variance);
}

std::vector<Warning> check_data(const FarField& field, const Diagnosis& diagnosis) {
  if (!diagnosis.has_signal()) return {{"no-signal", kNoSignal}};
  std::vector<Warning> warnings = convention_hints(field, diagnosis.noise_level());
  // A wrong convention also scrambles where the data seem to come from.
  if (!warnings.empty() || !diagnosis.exceeds_region()) return warnings;

  const std::optional<Region> source = locate(field, diagnosis);
  if (!source) {
    return {{"roi-cuts-scatterer",
             "The data come from outside the region of interest, at least in part, and from too "
             "far off for these directions to say where. Move or enlarge the region, and check "
             "kappa."}};
  }
  const Region& region = diagnosis.region();
  const std::string remedy = message("The data come from the disc x,y,R = ", as_roi(*source),
                                     ". Take that as the region (roi \"auto\"), and check kappa.");
  require((source->center - region.center).norm() < source->radius / kSupportMargin + region.radius,
          "The region of interest ", as_roi(region), " misses the scatterer. ", remedy);
  return {
      {"roi-cuts-scatterer", "The scatterer reaches outside the region of interest. " + remedy}};
}

std::optional<Warning> check_strength(const Strength& strength) {
  if (strength.norm < kStrongScattering || strength.model == DataModel::kBorn) return std::nullopt;
  return Warning{
      "strong-scattering",
      message(strength.model == DataModel::kFull ? "Multiple scattering is too strong"
                                                 : "Unless these are Born data, multiple "
                                                   "scattering is too strong",
              " for the Born approximation: its strength is ", to_text(strength.norm, 2),
              ", and should be below ", kStrongScattering,
              ". Expect holes and wrong values. Use a lower kappa, or the method \"newton\".")};
}

}  // namespace bornscope
