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
  parts.reserve(scene.shapes.size());
  for (const Shape& shape : scene.shapes) parts.push_back(support(shape));
  return enclosing_region(parts);
}

bool is_complex(const Scene& scene) {
  return std::any_of(scene.shapes.begin(), scene.shapes.end(),
                     [](const Shape& shape) { return is_complex(shape); });
}

}  // namespace bornscope
