#include "model/shapes.h"

namespace bornscope {
namespace {

/// The point as seen from a frame at `center` that is turned by `rotation`.
Point in_frame(const Point& point, const Point& center, double rotation) {
  return rotation == 0 ? Point(point - center)
                       : rotated(point - center, std::polar(1.0, -rotation));
}

/// 1 - rho^2: positive inside a round shape.
template <class Round>
double depth(const Round& shape, const Point& point) {
  return 1 - (point - shape.center).squaredNorm() / (shape.radius * shape.radius);
}

Complex value_at(const Disc& disc, const Point& point) {
  return depth(disc, point) > 0 ? disc.value : 0.0;
}

Complex value_at(const Bump& bump, const Point& point) {
  const double inside = depth(bump, point);
  return inside > 0 ? bump.value * (inside * inside * inside) : 0.0;
}

Complex value_at(const Ellipse& ellipse, const Point& point) {
  const Point local = in_frame(point, ellipse.center, ellipse.rotation);
  return local.cwiseQuotient(ellipse.radii).squaredNorm() < 1 ? ellipse.value : 0.0;
}

Complex value_at(const Polygon& polygon, const Point& point) {
  bool inside = false;  // Flips at each edge that the ray to the right crosses.
  Point from = polygon.points.back();
  for (const Point& to : polygon.points) {
    if ((from.y() > point.y()) != (to.y() > point.y())) {
      const double along = (point.y() - from.y()) / (to.y() - from.y());
      if (point.x() < from.x() + along * (to.x() - from.x())) inside = !inside;
    }
    from = to;
  }
  return inside ? polygon.value : 0.0;
}

Complex value_at(const Raster& raster, const Point& point) {
  const Point local = in_frame(point, raster.center, raster.rotation).cwiseQuotient(raster.size);
  const auto rows = static_cast<double>(raster.values.rows());
  const auto columns = static_cast<double>(raster.values.cols());
  const double row = (0.5 - local.y()) * rows;
  const double column = (0.5 + local.x()) * columns;
  if (!(row >= 0 && row < rows && column >= 0 && column < columns)) return 0;
  return raster.values(static_cast<int>(row), static_cast<int>(column));
}

Complex value_at(const Formula& formula, const Point& point) {
  return depth(formula, point) > 0 ? formula.value * formula.expression(point) : 0.0;
}

template <class Round>
std::vector<Region> hull_of(const Round& shape) {
  return {{shape.center, shape.radius}};
}

/// The discs of the minor radius at both ends of the major axis.
std::vector<Region> hull_of(const Ellipse& ellipse) {
  const double minor = ellipse.radii.minCoeff();
  const Point offset =
      rotated(ellipse.radii - Point(minor, minor), std::polar(1.0, ellipse.rotation));
  return {{ellipse.center + offset, minor}, {ellipse.center - offset, minor}};
}

std::vector<Region> hull_of(const Polygon& polygon) {
  std::vector<Region> corners;
  corners.reserve(polygon.points.size());
  for (const Point& point : polygon.points) corners.push_back({point, 0});
  return corners;
}

/// Only the pixels that are not zero count: pictures tend to have wide empty margins.
std::vector<Region> hull_of(const Raster& raster) {
  const auto& values = raster.values;
  const Point pixel = raster.pixel_size();
  std::vector<Region> row_ends;
  for (int row = 0; row < values.rows(); ++row) {
    int first = 0;
    int last = static_cast<int>(values.cols()) - 1;
    while (first <= last && values(row, first) == 0.0) ++first;
    while (first < last && values(row, last) == 0.0) --last;
    if (first > last) continue;
    for (const int column : {first, last}) {
      const Point local((column + 0.5) * pixel.x() - raster.size.x() / 2,
                        raster.size.y() / 2 - (row + 0.5) * pixel.y());
      row_ends.push_back(
          {raster.center + rotated(local, std::polar(1.0, raster.rotation)), pixel.norm() / 2});
    }
  }
  if (row_ends.empty()) return {{raster.center, pixel.norm() / 2}};
  return row_ends;
}

template <class Homogeneous>
bool has_imaginary_part(const Homogeneous& shape) {
  return shape.value.imag() != 0;
}

bool has_imaginary_part(const Raster& raster) { return !raster.values.imag().isZero(0); }

}  // namespace

Complex contrast_at(const Shape& shape, const Point& point) {
  return std::visit([&](const auto& kind) { return value_at(kind, point); }, shape);
}

std::vector<Region> hull(const Shape& shape) {
  return std::visit([](const auto& kind) { return hull_of(kind); }, shape);
}

Region support(const Shape& shape) { return enclosing_region(hull(shape)); }

bool is_complex(const Shape& shape) {
  return std::visit([](const auto& kind) { return has_imaginary_part(kind); }, shape);
}

}  // namespace bornscope
