#include "diagnostics/phase_shift.h"

#include <algorithm>
#include <cmath>

namespace bornscope {

Complex phase_shift(const Image& contrast, double kappa) {
  const int grid = contrast.grid();
  const Eigen::ArrayXXcd excess = (contrast.values.array() + 1).sqrt() - 1;
  // Strips are two pixels wide. Narrower ones would beat with the pixels in oblique views.
  const int strips = grid / 2 + 1;
  const int views = strips;
  Complex most = 0;
  for (int view = 0; view < views; ++view) {
    const Complex across = std::polar(1.0, kPi * view / views);
    Eigen::VectorXcd sums = Eigen::VectorXcd::Zero(strips + 1);
    for (int column = 0; column < grid; ++column) {
      for (int row = 0; row < grid; ++row) {
        if (!contrast.is_inside(row, column)) continue;
        const double offset = across.real() * contrast.unit_coordinate(column) +
                              across.imag() * contrast.unit_coordinate(row);
        const double place = (offset + 1) * grid / 4;
        const int strip = static_cast<int>(place);
        sums[strip] += (strip + 1 - place) * excess(row, column);
        sums[strip + 1] += (place - strip) * excess(row, column);
      }
    }
    most = {std::max(most.real(), sums.real().cwiseAbs().maxCoeff()),
            std::max(most.imag(), sums.imag().maxCoeff())};
  }
  return most * (kappa * contrast.region.radius / grid);  // A pixel's area over a strip's width.
}

}  // namespace bornscope
