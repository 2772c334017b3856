#pragma once

#include <optional>
#include <vector>

#include "diagnostics/diagnosis.h"

// A wild entry is far from what all the others predict for it, as after a glitch of the instrument.
namespace bornscope {

/// Places in a matrix, counted column by column.
using Places = std::vector<Eigen::Index>;

/// A wild entry drags a fit along, and hides lesser ones, so they are found in rounds. Each round
/// reaches entries a few times smaller than the last.
inline constexpr int kMostWildRounds = 12;

/// One round. `residual` is what a linear fit leaves of the `entries`, and zero where none was
/// measured. Of the energy of white noise, that fit leaves the share `noise_left`.
Places find_wild_entries(const Eigen::VectorXcd& entries, const Eigen::VectorXcd& residual,
                         double noise_left);

/// For a complete far field: replaces its wild entries by what the band limit makes of the others,
/// and brings its diagnosis up to date.
Places mend_wild_entries(FarField& field, Diagnosis& diagnosis);

/// Marks rows and columns of zeros as not measured, unless all are zero, and says so.
std::optional<Warning> mask_dead_antennas(FarField& field);

/// Names the first few, if there are any, counting from 1.
std::optional<Warning> wild_entries_warning(Places places, const FarField& field);

}  // namespace bornscope
