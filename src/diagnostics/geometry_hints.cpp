#include <cmath>
#include <vector>

#include "diagnostics/convention_hints.h"
#include "diagnostics/tolerances.h"
#include "model/findings.h"
#include "numerics/median.h"

namespace bornscope {
namespace {

double peak_over_median(const Eigen::VectorXd& values) {
  return values.maxCoeff() / median({values.begin(), values.end()});
}

/// The relative change of the entries when source and receiver swap their directions. None if too
/// few entries have such a partner.
std::optional<double> swapping_defect(const FarField& field) {
  Antennas antennas = field.antennas();
  // Rings of different radii are nearly reciprocal too, so only their directions are compared.
  if (antennas.source_distance > 0) antennas.source_distance = 0;
  const Eigen::VectorXi own = antennas.own_receivers();
  double difference = 0;
  double size = 0;
  int pairs = 0;
  for (int first = 0; first < own.size(); ++first) {
    for (int second = 0; second < first && own[first] >= 0; ++second) {
      if (own[second] < 0 || !field.has_entry(own[first], second) ||
          !field.has_entry(own[second], first)) {
        continue;
      }
      const Complex there = field.values(own[first], second);
      const Complex back = field.values(own[second], first);
      difference += std::norm(there - back);
      size += std::norm(there) + std::norm(back);
      ++pairs;
    }
  }
  if (pairs < kFewest || size == 0) return std::nullopt;
  return std::sqrt(difference / size);
}

/// Whether the data's energy lies clearly further backwards than their entries do.
bool scatters_backwards(const FarField& field) {
  constexpr double kMostlyBackwards = -0.3;  // As a mean cosine of the scattering angle.
  const Eigen::ArrayXXd cosines = field.antennas().scattering_cosines();
  const auto mean = [&](const Eigen::ArrayXXd& weights) {
    return (weights * cosines).sum() / weights.sum();
  };
  const Eigen::ArrayXXd energy = field.values.array().abs2();
  return mean(energy) - mean((energy > 0).cast<double>()) < kMostlyBackwards;
}

}  // namespace

std::optional<Warning> turning_arc_hint(const FarField& field) {
  // By reciprocity the energy is spread over the rows as it is over the columns.
  constexpr double kClearPeak = 5;
  const double in_rows = peak_over_median(field.values.rowwise().squaredNorm());
  const double in_columns = peak_over_median(field.values.colwise().squaredNorm());
  if (!(in_rows > kClearPeak * in_columns)) return std::nullopt;
  return finding(Code::kLikelyTurningArc,
                 "The same rows are the strongest for every source, as if the receivers turned "
                 "with it. Give the arc that they cover, counted from the source.");
}

std::optional<Warning> turned_sources_hint(const FarField& field) {
  constexpr double kLeastDefect = 0.2;  // A smaller one may come from the rings' radii.
  const std::optional<double> as_read = swapping_defect(field);
  const std::optional<double> turned = swapping_defect(with_incidence_turned(field));
  if (!turned || *turned > kMostMisfit) return std::nullopt;
  // A round scatterer at the origin is reciprocal either way, but like all it scatters forwards.
  const bool is_mended = as_read && *as_read > kLeastDefect && *turned < *as_read / 2;
  const bool is_undecided = !as_read || *as_read <= kLeastDefect;
  if (!is_mended && !(is_undecided && scatters_backwards(field))) return std::nullopt;
  return finding(Code::kLikelySourceIncidence,
                 message("The incidence angles seem to be off by 180 degrees, as if they gave the "
                         "source's position: turned, the data ",
                         is_mended ? "obey reciprocity." : "show a shadow behind the scatterer."));
}

}  // namespace bornscope
