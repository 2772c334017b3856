#pragma once

#include <optional>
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

/// Its part that concerns the time factor and the normalisation. `matrix` is the field's operator
/// in an orthonormal basis, and `entry_noise` the root mean square of the noise in one of its
/// entries.
std::vector<Warning> energy_hints(const FarField& field, const Eigen::MatrixXcd& matrix,
                                  double entry_noise);

// These two compare entries, and so need neither a region nor antennas that resolve the scatterer.

/// Whether the rows of a far field count from each source, as on a turntable.
std::optional<Warning> turning_arc_hint(const FarField& field);

/// Whether the sources of any data stand opposite to where they were said to.
std::optional<Warning> turned_sources_hint(const FarField& field);

}  // namespace bornscope
