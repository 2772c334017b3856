#pragma once

#include <optional>

#include "model/far_field.h"
#include "numerics/error.h"

// Hints that the antennas stand elsewhere than was said. They compare entries, and so need neither
// a region nor enough antennas to resolve the scatterer.
namespace bornscope {

/// Whether the rows of a far field count from each source, as on a turntable.
std::optional<Warning> turning_arc_hint(const FarField& field);

/// Whether the sources of any data stand opposite to where they were said to.
std::optional<Warning> turned_sources_hint(const FarField& field);

}  // namespace bornscope
