#pragma once

#include <string>
#include <utility>
#include <vector>

#include "numerics/error.h"
#include "numerics/types.h"

namespace bornscope {

/// What a forward solver did.
struct SolverSummary {
  std::string solver;
  /// Named figures, such as the number of rings.
  std::vector<std::pair<const char*, double>> resolution;
  std::vector<Warning> warnings;
};

struct Solution {
  Eigen::MatrixXcd values;  ///< [receiver, source]
  SolverSummary summary;
};

}  // namespace bornscope
