#include "diagnostics/diagnosis.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnostics/convention_hints.h"
#include "diagnostics/support_estimate.h"
#include "model/findings.h"
#include "numerics/bessel.h"

namespace bornscope {
namespace {

/// Born's approximation costs about a fifth of the picture at this strength.
constexpr double kStrongScattering = 0.7;
/// Less of the signal's energy, folded over or from outside the region, hardly shows in a picture.
constexpr double kVisibleShare = 1e-3;

}  // namespace

Diagnosis::Diagnosis(const FarField& field, const Region& region)
    : kappa_(field.kappa),
      region_(region),
      coefficients_(far_field_coefficients(field, region.center)),
      shells_(coefficients_),
      noise_variance_(shells_.noise_variance()) {}

Diagnosis Diagnosis::with(Coefficients coefficients) const {
  Diagnosis other = *this;
  other.coefficients_ = std::move(coefficients);
  other.shells_ = Shells(other.coefficients_);
  return other;
}

double Diagnosis::noise_level() const {
  return bornscope::noise_level(coefficients_, noise_variance_);
}

double Diagnosis::share_beyond(int truncation) const {
  if (!has_signal()) return 0;
  return std::max(shells_.signal_from(truncation + 1, noise_variance_, kSigmas), 0.0) /
         shells_.signal_from(0, noise_variance_);
}

bool Diagnosis::is_resolved() const {
  return share_beyond(shells_.max_order() - 1) < 2 * kVisibleShare;  // For m and for n.
}

bool Diagnosis::exceeds_region() const {
  // Nothing inside the region reaches higher orders than a point on its rim, whose tail counts
  // twice: in m and in n.
  const double kappa_radius = std::min<double>(kappa_ * region_.radius, shells_.max_order());
  const int first = static_cast<int>(kappa_radius) + 1;
  for (int order = first; order <= first + transition_zone(kappa_radius, 3); ++order) {
    if (share_beyond(order - 1) > 2 * point_tail(kappa_radius, order) + kVisibleShare) return true;
  }
  return false;
}

Strength Diagnosis::strength() const {
  if (!has_signal()) return {};
  Eigen::MatrixXcd a =
      coefficients_.centred(shells_.signal_band(noise_variance_, kNegligibleShare));
  const double scale = a.norm();
  if (scale == 0) return {};
  a /= scale;

  // Power iteration for the most strongly scattered wave, from the strongest row.
  Eigen::Index strongest = 0;
  a.rowwise().squaredNorm().maxCoeff(&strongest);
  Eigen::VectorXcd wave = a.row(strongest).adjoint().normalized();
  constexpr int kSteps = 10;  // Where that is too few to converge, any of the top waves will do.
  for (int step = 0; step < kSteps; ++step) wave = (a.adjoint() * (a * wave)).normalized();
  const Eigen::VectorXcd scattered = a * wave;

  // The optical theorem: what a lossless scatterer radiates, it takes from the incident wave.
  // So taken / radiated is 1 for full data, above it with absorption, and 0 for lossless Born data.
  constexpr double kAbsorbingAbove = 1.25;  // These two leave room for a solver's error.
  constexpr double kBornBelow = 0.6;
  const double size = scale / (4 * kPi);
  const double radiated = size * size * scattered.squaredNorm();
  const double taken = 2 * size * wave.dot(scattered).imag();
  const double uncertainty = 2 * kSigmas * std::sqrt(noise_variance_) / (4 * kPi) / radiated;
  const double balance = taken / radiated;
  Strength result{.norm = std::sqrt(radiated), .unitarity_defect = std::abs(balance - 1)};
  if (balance > kAbsorbingAbove + uncertainty) {
    result.model = DataModel::kAbsorbing;
  } else if (2 * uncertainty < 1) {  // The noise cannot bridge half the gap from 0 to 1.
    result.model = balance < kBornBelow ? DataModel::kBorn : DataModel::kFull;
  }
  return result;
}

bool Diagnosis::is_lossless(bool born_data) const {
  // The optical theorem, summed over all incident waves. Absorption anywhere adds to the sum.
  const int band = shells_.signal_band(noise_variance_, kNegligibleShare);
  const Eigen::MatrixXcd a = coefficients_.centred(band) / (4 * kPi);
  const double variance = noise_variance_ / std::pow(4 * kPi, 2);
  const double radiated =
      born_data ? 0 : a.squaredNorm() - variance * static_cast<double>(a.size());
  const double absorbed = 2 * a.trace().imag() - radiated;
  const double scatter = std::sqrt(2 * variance * (2 * band + 1 + std::abs(radiated)));
  return absorbed <= kSigmas * scatter + kFineError * a.diagonal().cwiseAbs().sum();
}

bool is_clearly_born(const Strength& strength) {
  // The two models differ by half the strength.
  return strength.model == DataModel::kBorn && strength.norm / 2 > kClearly * kCoarseError;
}

void require_directions(const FarField& field, double radius) {
  const double kappa_radius = field.kappa * radius;
  const int needed = directions_needed(kappa_radius);
  if (field.fewest_directions() >= needed) return;
  throw InputError(finding(
      Code::kTooFewDirections,
      message(field.fewest_directions(), " directions cannot resolve kappa * R = ",
              to_text(kappa_radius, 4), ": at least ", needed,
              " are needed for a direct method. Newton's method can do with fewer. Or lower kappa, "
              "shrink the region or use more directions."),
      {{"needed", needed}, {"refused", 1}}));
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

std::optional<Warning> check_scale(const FarField& field, const Diagnosis& diagnosis) {
  // A small, faint scatterer is near 0.01, and Born data of a strong one near 1.
  constexpr double kLeastContrast = 4e-4;
  constexpr double kMostContrast = 20;
  if (field.scale_is_known || !diagnosis.has_signal()) return std::nullopt;
  // About the contrast that would scatter as strongly if it filled the region.
  const double kappa_radius = diagnosis.kappa() * diagnosis.region().radius;
  const double contrast = diagnosis.strength().norm / (kappa_radius * std::min(kappa_radius, 1.0));
  if (contrast >= kLeastContrast && contrast <= kMostContrast) return std::nullopt;
  return finding(
      Code::kOddScale,
      message("The data are as ", contrast < 1 ? "faint" : "strong", " as those of a contrast of ",
              to_text(contrast, 1),
              " that fills the region. If that is not so, their scale is off: they may be a raw "
              "field at the receivers, which needs the antennas' distances, or the source's "
              "strength is unknown. Either changes the picture's values, and can change its sign."),
      {{"contrast", contrast}});
}

static std::optional<Warning> check_region(const FarField& field, const Diagnosis& diagnosis) {
  if (!diagnosis.exceeds_region()) return std::nullopt;
  const std::optional<Region> source = locate(field, diagnosis);
  if (!source) {
    return finding(
        Code::kRoiCutsScatterer,
        "The data come from outside the region of interest, at least in part, and from too "
        "far off for these directions to say where. Move or enlarge the region, and check "
        "kappa.");
  }
  const Region& region = diagnosis.region();
  const Numbers disc = numbers_of(*source);
  const std::string advice = message("The data come from the disc x,y,R = ", disc_text(*source),
                                     ". Take that as the region, and check kappa.");
  if ((source->center - region.center).norm() >= source->radius / kSupportMargin + region.radius) {
    return finding(
        Code::kRoiMissesScatterer,
        message("The region of interest ", disc_text(region), " misses the scatterer. ", advice),
        disc);
  }
  return finding(Code::kRoiCutsScatterer,
                 "The scatterer reaches outside the region of interest. " + advice, disc);
}

std::vector<Warning> check_data(const FarField& field, const Diagnosis& diagnosis, bool in_region) {
  if (!diagnosis.has_signal()) return {finding(Code::kNoSignal, kNoSignal)};
  std::vector<Warning> warnings = convention_hints(field, diagnosis.noise_level());
  if (in_region) append(warnings, check_region(field, diagnosis));
  append(warnings, check_scale(field, diagnosis));
  return warnings;
}

std::optional<Warning> check_strength(const Strength& strength) {
  if (strength.norm < kStrongScattering || strength.model == DataModel::kBorn) return std::nullopt;
  return finding(
      Code::kStrongScattering,
      message(
          strength.model == DataModel::kFull ? "Multiple" : "Unless these are Born data, multiple",
          " scattering is too strong for the Born approximation: the scatterer changes some waves "
          "at least as much as a phase shift of ",
          to_text(strength.norm, 2), " radians would, and the approximation holds up to about ",
          kStrongScattering, ". Expect holes and wrong values."),
      {{"strength", strength.norm}});
}

}  // namespace bornscope
