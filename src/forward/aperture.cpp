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

Mask Aperture::mask(int rows, int columns) const {
  if (is_circle(observation) && is_circle(incidence)) return {};
  Mask measured(rows, columns);
  for (int column = 0; column < columns; ++column) {
    const double direction = 360.0 * column / columns;
    for (int row = 0; row < rows; ++row) {
      measured(row, column) = incidence.contains(direction) &&
                              observation.contains(360.0 * row / rows - direction - 180);
    }
  }
  require(measured.maxCoeff() == 1,
          "The aperture leaves no entry to measure. Widen it, or use more directions.");
  return measured.minCoeff() == 1 ? Mask() : measured;
}

}  // namespace bornscope
