#pragma once

#include <span>

#include "inverse/newton/descent.h"
#include "inverse/newton/unknown.h"

// What Newton's method minimises at each stage, and when it stops. Every weight comes from the
// data.
namespace bornscope {

/// A stage that is started again on a finer grid goes on where it was.
struct StepBudget {
  int taken;
  int most;
};

/// Brings the contrast near the solution at one wave number, from coarse features to fine ones.
Descent deflection_stage(const Channel& channel, const Unknown& unknown, StepBudget steps);

/// The channels' terms, each weighted so that its errors have the norm 1.
std::vector<FitTerm> whitened_terms(std::span<const Channel> channels, const Unknown& unknown);

/// Solves `equation`, which is made of these terms, until the residual is as small as their errors.
/// What the data leave open stays near `anchor`.
Descent fitting_stage(Operator equation, const std::vector<FitTerm>& terms, const Unknown& unknown,
                      const Eigen::VectorXcd& anchor, StepBudget steps);

/// Minimises the misfit at the highest wave numbers plus the total variation.
Descent total_variation_stage(std::span<const Channel> channels, const Unknown& unknown,
                              StepBudget steps);

}  // namespace bornscope
