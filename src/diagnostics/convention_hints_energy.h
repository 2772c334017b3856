#pragma once

#include <vector>

#include "numerics/error.h"
#include "numerics/types.h"

namespace bornscope {

/// The far field operator, as the data give it.
struct MeasuredOperator {
  Eigen::MatrixXcd matrix;  ///< In an orthonormal basis.
  double entry_noise = 0;   ///< The root mean square of the noise in one entry.
  double kappa = 0;
  int incidences = 0;
};

/// The part of `convention_hints` that concerns the time factor and the normalisation.
std::vector<Warning> energy_hints(const MeasuredOperator& data);

}  // namespace bornscope
