#pragma once

#include <memory>
#include <vector>

#include "diagnostics/optical_theorem.h"
#include "inverse/newton/newton.h"

namespace bornscope {

struct SourceStrength {
  Measurement fields;                 ///< Each divided by its factor.
  std::vector<ScaleEstimate> scales;  ///< One for each field.
  std::vector<Warning> warnings;
};

/// Finds the factor by which the data of a lossless scatterer in the region are too large.
///
/// Only multiple scattering tells a stronger source from a stronger contrast. The optical theorem
/// measures it where the antennas catch all that is scattered. Elsewhere its estimate is the start
/// of a fit by Newton's method, with the factor as one more unknown. Wave numbers whose factors
/// agree share one.
std::unique_ptr<Task<SourceStrength>> start_source_strength(Measurement measurement,
                                                            const Region& region);

}  // namespace bornscope
