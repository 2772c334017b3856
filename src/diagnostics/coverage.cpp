#include <algorithm>
#include <cmath>
#include <vector>

#include "diagnostics/examination.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

/// The directions, from 0 to pi, in which waves cross the point on their way to a receiver, for the
/// waves that turn there by at most `turn`.
std::vector<double> crossings(const FarField& field, const Point& point, double turn) {
  const Antennas antennas = field.antennas();
  const Eigen::Matrix2Xd sent = antennas.source_waves().directions_at(point);
  const Eigen::Matrix2Xd heard = -antennas.receiver_waves().directions_at(point);
  std::vector<double> angles;
  for (int source = 0; source < sent.cols(); ++source) {
    for (int receiver = 0; receiver < heard.cols(); ++receiver) {
      const Point sum = sent.col(source) + heard.col(receiver);
      if (!field.has_entry(receiver, source) || sum.norm() < 2 * std::cos(turn / 2)) continue;
      angles.push_back(std::fmod(std::atan2(sum.y(), sum.x()) + kTwoPi, kPi));
    }
  }
  return angles;
}

/// A wave that turns by little shows the coarse structure across its path, and none along it.
std::optional<Warning> check_angles(const FarField& field, const Region& region) {
  constexpr double kWidestGap = kPi / 3;
  std::vector<double> angles = crossings(field, region.center, kWidestGap);
  if (angles.empty()) return std::nullopt;
  std::sort(angles.begin(), angles.end());
  angles.push_back(angles.front() + kPi);
  const auto gap = std::adjacent_find(
      angles.begin(), angles.end(), [](double from, double to) { return to - from > kWidestGap; });
  if (gap == angles.end()) return std::nullopt;
  const double from = std::round(gap[0] * 180 / kPi);
  const double to = std::round(gap[1] * 180 / kPi);
  return finding(Code::kMissingAngles,
                 message("No wave crosses the scatterer at the angles from ", from, " to ", to,
                         " degrees, so edges that run that way are lost, and shapes are smeared "
                         "across them. Only more antennas, or turning the object, can mend that."),
                 {{"from", from}, {"to", to}});
}

}  // namespace

std::optional<Warning> check_coverage(const ExaminedData& data) {
  const FarField& field = data.field;
  const Region& region = data.diagnosis.region();
  const double kappa_radius = field.kappa * region.radius;
  // The mean of a contrast shows in the forward peak alone, which is about pi / order wide.
  if (!field.is_complete() &&
      crossings(field, region.center, kPi / essential_order(kappa_radius)).empty()) {
    return finding(Code::kNoTransmission,
                   "No receiver stands opposite a source, so the data show edges, but not the "
                   "values between them. Expect an outline at best.");
  }
  // A complete far field comes here only with too few directions. Other data may make up for few
  // sources by many receivers.
  constexpr double kLeastCoverage = 0.3;
  const int needed = directions_needed(kappa_radius);
  if (field.is_complete() ||
      (data.coverage < kLeastCoverage && 4 * field.fewest_directions() < needed)) {
    return finding(
        Code::kTooFewDirections,
        message(field.values.rows(), " x ", field.values.cols(),
                " directions do not determine the contrast at this kappa * R, which takes ", needed,
                " of each. Expect artefacts, or shrink the region."),
        {{"needed", needed}});
  }
  return check_angles(field, region);
}

}  // namespace bornscope
