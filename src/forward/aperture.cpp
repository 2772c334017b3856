#include "forward/aperture.h"

#include <cmath>

#include "numerics/error.h"

namespace bornscope {
namespace {

constexpr double kSlack = 1e-9;  // Keeps an angle that falls on an end of the arc.

double reduced(double degrees) { return degrees - 360 * std::floor((degrees + kSlack) / 360); }

bool is_circle(const Arc& arc) { return arc.to - arc.from >= 360; }

}  // namespace

bool Arc::contains(double degrees) const {
  return is_circle(*this) || reduced(degrees - from) <= reduced(to - from) + kSlack;
}

Mask Aperture::mask(const Antennas& antennas) const {
  if (is_circle(observation) && is_circle(incidence) && self_pairs) return {};
  const Eigen::VectorXd receivers = antennas.receiver_waves().angles() * 180 / kPi;
  const Eigen::VectorXd sources = antennas.source_waves().angles() * 180 / kPi;
  Mask measured =
      self_pairs ? Mask::Ones(antennas.receivers, antennas.sources) : antennas.all_but_self_pairs();
  for (int column = 0; column < measured.cols(); ++column) {
    for (int row = 0; row < measured.rows(); ++row) {
      if (!incidence.contains(sources[column]) ||
          !observation.contains(receivers[row] - sources[column])) {
        measured(row, column) = 0;
      }
    }
  }
  require(measured.maxCoeff() == 1,
          "The aperture leaves no entry to measure. Widen it, or use more directions.");
  return measured.minCoeff() == 1 ? Mask() : measured;
}

}  // namespace bornscope
