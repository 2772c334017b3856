#include "model/scene.h"

#include <algorithm>

namespace bornscope {

Complex contrast_at(const Scene& scene, const Point& point) {
  Complex sum = 0;
  for (const Shape& shape : scene.shapes) sum += contrast_at(shape, point);
  return sum;
}

Region support(const Scene& scene) {
  std::vector<Region> parts;
  for (const Shape& shape : scene.shapes) {
    const std::vector<Region> discs = hull(shape);
    parts.insert(parts.end(), discs.begin(), discs.end());
  }
  return enclosing_region(parts);
}

bool is_complex(const Scene& scene) {
  return std::any_of(scene.shapes.begin(), scene.shapes.end(),
                     [](const Shape& shape) { return is_complex(shape); });
}

}  // namespace bornscope
