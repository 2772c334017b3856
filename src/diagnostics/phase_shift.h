#pragma once

#include "model/image.h"

namespace bornscope {

/// The most phase, in radians, that a straight ray gains or loses in crossing the picture:
/// kappa |integral of (Re n - 1)|, with the refractive index n = sqrt(1 + q).
double phase_shift(const Image& contrast, double kappa);

}  // namespace bornscope
