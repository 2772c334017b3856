#pragma once

#include <vector>

#include "model/shapes.h"

namespace bornscope {

/// A contrast q: the sum of its shapes.
struct Scene {
  std::vector<Shape> shapes;
};

Complex contrast_at(const Scene& scene, const Point& point);

/// A small disc that holds every shape; the unit disc if there is none.
Region support(const Scene& scene);

/// False only if the contrast is certain to be real.
bool is_complex(const Scene& scene);

/// Throws unless every shape is well formed and the sum has Re q > -1 and Im q >= 0.
void validate(const Scene& scene);

}  // namespace bornscope
