#pragma once

#include <cstdint>

#include "model/far_field.h"

namespace bornscope {

/// The paper's noise: independent, uniform real and imaginary parts on the measured entries, scaled
/// so that its Frobenius norm is `level` times the data's. Each `stream` of a seed is independent.
/// The same arguments give the same bits on every platform.
void add_noise(FarField& field, double level, std::uint32_t seed, std::uint32_t stream = 0);

}  // namespace bornscope
