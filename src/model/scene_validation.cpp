#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "model/limits.h"
#include "model/scene.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

bool is_moderate(Complex value) { return std::abs(value) <= kMaxContrast; }

void check_length(double length, const char* name) {
  require(length >= 1 / kMaxCoordinate && length <= kMaxCoordinate, "its ", name,
          " must be positive and between ", 1 / kMaxCoordinate, " and ", kMaxCoordinate, ", not ",
          length, ".");
}

void check_place(const Point& point, double rotation = 0) {
  require(point.allFinite() && point.norm() <= kMaxCoordinate && std::isfinite(rotation),
          "its position must be finite and within ", kMaxCoordinate, " of the origin.");
}

void check_value(Complex value) {
  require(is_moderate(value), "its value must be finite and at most ", kMaxContrast, " in size.");
}

template <class Round>
void check(const Round& shape) {
  check_place(shape.center);
  check_length(shape.radius, "radius");
  check_value(shape.value);
}

void check(const Ellipse& ellipse) {
  check_place(ellipse.center, ellipse.rotation);
  for (const double radius : ellipse.radii) check_length(radius, "radii");
  check_value(ellipse.value);
}

/// Twice the signed area of the triangle.
double turn(const Point& a, const Point& b, const Point& c) { return cross(b - a, c - a); }

void check(const Polygon& polygon) {
  const auto& points = polygon.points;
  const int count = static_cast<int>(points.size());
  require(count >= 3 && count <= kMaxPolygonPoints, "a polygon needs 3 to ", kMaxPolygonPoints,
          " points, not ", count, ".");
  for (const Point& point : points) check_place(point);
  check_value(polygon.value);
  double area = 0;
  for (int i = 0; i < count; ++i) {
    const Point& a = points[i];
    const Point& b = points[(i + 1) % count];
    area += turn(points[0], a, b);
    for (int k = 0; k < i; ++k) {
      const Point& c = points[k];
      const Point& d = points[k + 1];
      require(turn(a, b, c) * turn(a, b, d) >= 0 || turn(c, d, a) * turn(c, d, b) >= 0,
              "its edges ", k + 1, " and ", i + 1,
              " cross. List the points in their order along the outline.");
    }
  }
  require(area != 0, "its points enclose no area. Move one of them off the line.");
}

void check(const Raster& raster) {
  check_place(raster.center, raster.rotation);
  for (const double side : raster.size) check_length(side, "size");
  const auto& values = raster.values;
  require(values.size() > 0 && std::max(values.rows(), values.cols()) <= kMaxRasterSide,
          "an image needs 1 to ", kMaxRasterSide, " pixels along each side. Resample it.");
  std::for_each(values.data(), values.data() + values.size(), check_value);
}

/// Lower bounds on the real and on the imaginary part that a shape contributes.
template <class Homogeneous>
Complex lowest(const Homogeneous& shape) {
  return {std::min(shape.value.real(), 0.0), std::min(shape.value.imag(), 0.0)};
}

Complex lowest(const Raster& raster) {
  return {std::min(raster.values.real().minCoeff(), 0.0),
          std::min(raster.values.imag().minCoeff(), 0.0)};
}

Complex lowest(const Formula& /*formula*/) { return -std::numeric_limits<double>::infinity(); }

void check_contrast(const Scene& scene, const Point& point) {
  const Complex q = contrast_at(scene, point);
  constexpr double kRounding = 1e-12;
  if (is_moderate(q) && q.real() > -1 && q.imag() >= -kRounding) return;
  const std::string place = message(" at (", to_text(point.x(), 3), ", ", to_text(point.y(), 3));
  require(is_moderate(q), "The contrast is not a finite number up to ", kMaxContrast, place,
          "). Mend the formula there, or shrink its disc.");
  require(q.real() > -1, "The contrast has Re q = ", q.real(), place,
          "), but Re q must exceed -1. Raise the value; where shapes overlap, they add.");
  throw InputError(message("The contrast has Im q = ", q.imag(), place,
                           "), but Im q must not be negative: with the time factor exp(-i omega t) "
                           "that would amplify waves. Conjugate the value."));
}

/// A grid would miss single pixels, so the sum is probed in those that lower it. If there are more
/// than `most`, the lowest in each part stand for the rest.
void probe_pixels(const Scene& scene, const Raster& raster, int most) {
  const Point pixel = raster.pixel_size();
  const Complex turning = std::polar(1.0, raster.rotation);
  const auto rows = static_cast<int>(raster.values.rows());
  for (const Eigen::MatrixXd& part :
       {Eigen::MatrixXd(raster.values.real()), Eigen::MatrixXd(raster.values.imag())}) {
    std::vector<std::pair<double, int>> negative;
    for (int at = 0; at < part.size(); ++at) {
      if (part(at) < 0) negative.emplace_back(part(at), at);
    }
    if (std::ssize(negative) > most) {
      std::nth_element(negative.begin(), negative.begin() + most, negative.end());
      negative.resize(most);
    }
    for (const auto& [value, at] : negative) {
      const int column = at / rows;
      const int row = at % rows;
      const Point local((column + 0.5) * pixel.x() - raster.size.x() / 2,
                        raster.size.y() / 2 - (row + 0.5) * pixel.y());
      check_contrast(scene, raster.center + rotated(local, turning));
    }
  }
}

/// Probes the sum on a grid over one shape. An odd count puts a probe on the centre.
void probe(const Scene& scene, const Shape& shape, int half_count) {
  if (const auto* raster = std::get_if<Raster>(&shape)) {
    probe_pixels(scene, *raster, 4 * half_count * half_count);
  }
  const Region disc = support(shape);
  for (int i = -half_count; i <= half_count; ++i) {
    for (int k = -half_count; k <= half_count; ++k) {
      const Point point = disc.center + Point(i, k) * (disc.radius / (half_count + 0.5));
      if (contrast_at(shape, point) != 0.0) check_contrast(scene, point);
    }
  }
}

}  // namespace

void validate(const Scene& scene) {
  const int count = static_cast<int>(scene.shapes.size());
  require(count <= kMaxShapes, "A scene may have ", kMaxShapes, " shapes, not ", count,
          ". Use an image instead.");
  std::vector<const Shape*> lowering;
  Complex bound = 0;
  for (int i = 0; i < count; ++i) {
    const Shape& shape = scene.shapes[i];
    try {
      std::visit([](const auto& kind) { check(kind); }, shape);
    } catch (const InputError& error) {
      throw InputError(message("Shape ", i + 1, ": ", error.what()));
    }
    const Complex low = std::visit([](const auto& kind) { return lowest(kind); }, shape);
    if (low != 0.0) lowering.push_back(&shape);
    bound += low;
  }
  if (bound.real() > -1 && bound.imag() == 0) return;
  constexpr int kProbes = 96;  // From the centre to the rim. Many shapes share the same total.
  const int half_count = std::max(6, static_cast<int>(kProbes / std::sqrt(lowering.size())));
  for (const Shape* shape : lowering) probe(scene, *shape, half_count);
}

}  // namespace bornscope
