#include "inverse/newton/polar_grid.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "numerics/fft.h"
#include "numerics/stencils.h"

namespace bornscope {
namespace {

Complex value_at(const PolarGrid& grid, const Eigen::VectorXcd& values, double radius, double phi) {
  const int angles = grid.angles;
  return interpolate_cubic(
      radius * grid.rings - 0.5, phi * angles / kTwoPi, [&](int ring, int angle) {
        // Past the centre a ray goes on at the opposite angle.
        if (ring < 0) return values[(-1 - ring) * angles + wrap(angle + angles / 2, angles)];
        return values[std::min(ring, grid.rings - 1) * angles + wrap(angle, angles)];
      });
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
  Eigen::VectorXcd values(size());
  for (int angle = 0; angle < angles; ++angle) {
    const Point unit = rotated({1, 0}, std::polar(1.0, kTwoPi * angle / angles));
    for (int ring = 0; ring < rings; ++ring) {
      values[ring * angles + angle] = image.value_at(radius(ring) * unit);
    }
  }
  return values;
}

Eigen::VectorXcd PolarGrid::sample(const PolarGrid& other, const Eigen::VectorXcd& values) const {
  return Eigen::VectorXcd::NullaryExpr(size(), [&](Eigen::Index i) {
    const auto [ring, angle] = std::div(static_cast<int>(i), angles);
    return value_at(other, values, radius(ring), kTwoPi * angle / angles);
  });
}

// A few implicit steps of the heat equation, (1 - t Laplacian) new = old, with no flux through the
// rim. For each angular frequency that is a tridiagonal system over the rings.
Eigen::VectorXcd PolarGrid::blur(const Eigen::VectorXcd& values, double width) const {
  constexpr int kSteps = 4;
  const double t = std::pow(width * rings, 2) / (2 * kSteps);  // In squared ring widths.
  const auto inward = [&](int ring) { return t * ring / (ring + 0.5); };
  const auto outward = [&](int ring) {
    return ring + 1 < rings ? t * (ring + 1) / (ring + 0.5) : 0;
  };
  const Eigen::ArrayXd index = Eigen::ArrayXd::LinSpaced(angles, 0, angles - 1);
  const Eigen::ArrayXd frequencies = index.min(angles - index);

  Eigen::ArrayXXd inverse_pivots(angles, rings);
  for (int ring = 0; ring < rings; ++ring) {
    auto column = inverse_pivots.col(ring);
    column = 1 + inward(ring) + outward(ring) + t * (frequencies / (ring + 0.5)).square();
    if (ring > 0) column -= inward(ring) * outward(ring - 1) * inverse_pivots.col(ring - 1);
    column = column.inverse();
  }
  Eigen::MatrixXcd spectra = values.reshaped(angles, rings);
  fft_columns(spectra, FftDirection::kForward);
  for (int step = 0; step < kSteps; ++step) {
    for (int ring = 0; ring < rings; ++ring) {
      if (ring > 0) spectra.col(ring) += inward(ring) * spectra.col(ring - 1);
      spectra.col(ring).array() *= inverse_pivots.col(ring);
    }
    for (int ring = rings - 2; ring >= 0; --ring) {
      spectra.col(ring).array() +=
          outward(ring) * inverse_pivots.col(ring) * spectra.col(ring + 1).array();
    }
  }
  fft_columns(spectra, FftDirection::kInverse);
  return spectra.reshaped() * (1.0 / angles);
}

Image PolarGrid::picture(const Eigen::VectorXcd& values, const Region& region, int grid) const {
  Image image(region, grid);
  for (int column = 0; column < grid; ++column) {
    for (int row = 0; row < grid; ++row) {
      if (!image.is_inside(row, column)) continue;
      const Point point(image.unit_coordinate(column), image.unit_coordinate(row));
      image.values(row, column) =
          value_at(*this, values, point.norm(), std::atan2(point.y(), point.x()));
    }
  }
  return image;
}

}  // namespace bornscope
