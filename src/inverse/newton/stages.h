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

/// Solves `equation`, one of this wave number, until the residual is as small as the noise.
Descent fitting_stage(Operator equation, const Channel& channel, const Unknown& unknown,
                      StepBudget steps);

/// Fits the highest wave numbers together. With few views each knows something that the others do
/// not, and their errors average out.
Descent joint_stage(std::span<const Channel> channels, const Unknown& unknown, StepBudget steps);

/// Minimises the misfit at the highest wave numbers plus the total variation.
Descent total_variation_stage(std::span<const Channel> channels, const Unknown& unknown,
                              StepBudget steps);

}  // namespace bornscope
