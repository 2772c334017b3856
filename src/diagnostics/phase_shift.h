#pragma once

#include "model/image.h"

namespace bornscope {

/// The most that a straight ray suffers in crossing the picture, where n = sqrt(1 + q). The real
/// part is the phase in radians, kappa |integral of (Re n - 1)|. The imaginary part is the exponent
/// of the decay, kappa * integral of Im n.
Complex phase_shift(const Image& contrast, double kappa);

}  // namespace bornscope
