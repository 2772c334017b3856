#include "inverse/newton/polar_grid.h"

#include <algorithm>
#include <cmath>

#include "numerics/stencils.h"

namespace bornscope {
namespace {

/// Catmull-Rom interpolation of value(i, k), given at integers, at the point (x, y).
template <class Value>
Complex interpolate(double x, double y, const Value& value) {
  const int left = static_cast<int>(std::floor(x));
  const int low = static_cast<int>(std::floor(y));
  const auto across = cubic_stencil(x - left);
  const auto up = cubic_stencil(y - low);
  Complex sum = 0;
  for (int i = 0; i < 4; ++i) {
    for (int k = 0; k < 4; ++k) sum += across[i] * up[k] * value(left - 1 + i, low - 1 + k);
  }
  return sum;
}

}  // namespace

Eigen::VectorXd PolarGrid::root_areas() const {
  Eigen::VectorXd roots(size());
  for (int ring = 0; ring < rings; ++ring) {
    roots.segment(ring * angles, angles).setConstant(std::sqrt(cell_area(ring)));
  }
  return roots;
}

Eigen::VectorXcd PolarGrid::sample(const Image& image) const {
  const int last = image.grid() - 1;
  const auto pixel = [&](int column, int row) {
    return image.values(std::clamp(row, 0, last), std::clamp(column, 0, last));
  };
  Eigen::VectorXcd values(size());
  for (int angle = 0; angle < angles; ++angle) {
    const Complex unit = std::polar(image.grid() / 2.0, kTwoPi * angle / angles);
    for (int ring = 0; ring < rings; ++ring) {
      const Complex offset = radius(ring) * unit;
      values[ring * angles + angle] =
          interpolate(last / 2.0 + offset.real(), last / 2.0 + offset.imag(), pixel);
    }
  }
  return values;
}

Image PolarGrid::picture(const Eigen::VectorXcd& values, const Region& region, int grid) const {
  const auto node = [&](int ring, int angle) {
    // Past the centre a ray goes on at the opposite angle.
    if (ring < 0) return values[(-1 - ring) * angles + wrap(angle + angles / 2, angles)];
    return values[std::min(ring, rings - 1) * angles + wrap(angle, angles)];
  };
  Image image(region, grid);
  for (int column = 0; column < grid; ++column) {
    for (int row = 0; row < grid; ++row) {
      if (!image.is_inside(row, column)) continue;
      const Point point(image.unit_coordinate(column), image.unit_coordinate(row));
      image.values(row, column) = interpolate(
          point.norm() * rings - 0.5, std::atan2(point.y(), point.x()) * angles / kTwoPi, node);
    }
  }
  return image;
}

}  // namespace bornscope
