#pragma once

#include <vector>

#include "model/far_field.h"
#include "numerics/error.h"

namespace bornscope {

/// Conventions that the data were likely read without, each named by its code.
///
/// A hint is given only where the data break a law (reciprocity, the optical theorem, or that no
/// scatterer creates energy) and obey it after the change. Transposition, clockwise order, a first
/// angle common to both axes and the scale of Born data break none, and are never guessed.
/// `noise` is the noise level as a share of the data's norm. Incomplete data get no hints.
std::vector<Warning> convention_hints(const FarField& field, double noise);

}  // namespace bornscope
