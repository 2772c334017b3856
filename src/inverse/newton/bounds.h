#pragma once

#include <algorithm>

#include "model/limits.h"
#include "numerics/types.h"

namespace bornscope {

/// The contrasts allowed: a rectangle in the complex plane.
struct Bounds {
  Complex least{-0.99, 0};
  Complex most{kMaxContrast, kMaxContrast};

  [[nodiscard]] Complex operator()(Complex q) const {
    return {std::clamp(q.real(), least.real(), most.real()),
            std::clamp(q.imag(), least.imag(), most.imag())};
  }
};

}  // namespace bornscope
