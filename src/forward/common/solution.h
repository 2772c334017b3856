#pragma once

#include <string>
#include <vector>

#include "model/findings.h"
#include "numerics/error.h"
#include "numerics/types.h"

namespace bornscope {

enum class Model { kBorn, kFull };

/// What a forward solver did.
struct SolverSummary {
  std::string solver;
  Numbers resolution;  ///< Such as the number of rings.
  std::vector<Warning> warnings;
  double estimated_error = 0;  ///< Relative; 0 for closed forms.
};

/// Records the solver's estimate of its relative error, with a warning if that is too large.
inline void judge(SolverSummary& summary, double error, double tolerance) {
  summary.estimated_error = error;
  if (error <= tolerance) return;
  summary.warnings.push_back(
      finding(Code::kToleranceNotMet,
              message("The solver has not converged to the tolerance ", tolerance,
                      ": at its finest resolution the error is about ", to_text(error, 1),
                      ". Raise the tolerance, or lower kappa or the contrast."),
              {{"error", error}, {"tolerance", tolerance}}));
}

struct Solution {
  Eigen::MatrixXcd values;  ///< [receiver, source]
  SolverSummary summary;
};

}  // namespace bornscope
