#pragma once

#include <string>
#include <vector>

#include "numerics/error.h"
#include "numerics/types.h"

namespace bornscope {

/// A disc in the plane: the region of interest, or one that holds a scatterer.
struct Region {
  Point center = Point::Zero();
  double radius = 1;

  [[nodiscard]] bool contains(const Point& point) const {
    return (point - center).squaredNorm() <= radius * radius;
  }

  [[nodiscard]] bool encloses(const Region& other) const {
    return (other.center - center).norm() + other.radius <= radius;
  }

  bool operator==(const Region& other) const = default;
};

/// Throws unless the centre is finite and the radius positive.
void validate(const Region& region);

/// As `x`, `y` and `radius`, to as many decimals as show three digits of the radius.
Numbers numbers_of(const Region& region);

/// The same with commas between.
std::string disc_text(const Region& region);

/// A disc that holds all of `parts`, no more than about 0.1% larger than the smallest.
Region enclosing_region(const std::vector<Region>& parts);

}  // namespace bornscope
