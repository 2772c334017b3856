#pragma once

#include <variant>
#include <vector>

#include "model/region.h"
#include "numerics/expression.h"
#include "numerics/types.h"

namespace bornscope {

// Angles are in radians, anticlockwise.

struct Disc {
  Point center;
  double radius;
  Complex value;
};

/// value * (1 - rho^2)^3, where rho is the distance from the centre over the radius.
struct Bump {
  Point center;
  double radius;
  Complex value;
};

struct Ellipse {
  Point center;
  Eigen::Vector2d radii;  ///< Along x and y, before the rotation.
  double rotation;
  Complex value;
};

/// A simple polygon, in either orientation.
struct Polygon {
  std::vector<Point> points;
  Complex value;
};

/// A rectangle of constant pixels.
struct Raster {
  Point center;
  Eigen::Vector2d size;  ///< Width and height, before the rotation.
  double rotation;
  Eigen::MatrixXcd values;  ///< [row, column], with the top row first.

  [[nodiscard]] Point pixel_size() const {
    return size.cwiseQuotient(Point(values.cols(), values.rows()));
  }
};

/// value * expression(x, y) inside a disc, in the scene's own coordinates.
struct Formula {
  Point center;
  double radius;
  Expression expression;
  Complex value;
};

using Shape = std::variant<Disc, Bump, Ellipse, Polygon, Raster, Formula>;

/// The shape's contribution to the contrast at a point.
Complex contrast_at(const Shape& shape, const Point& point);

/// Discs whose convex hull holds the shape.
std::vector<Region> hull(const Shape& shape);

/// A small disc outside which the shape contributes nothing.
Region support(const Shape& shape);

/// False only if the shape is certain to contribute no imaginary part.
bool is_complex(const Shape& shape);

}  // namespace bornscope
