#pragma once

#include <memory>

#include "inverse/newton/bounds.h"
#include "inverse/newton/descent.h"
#include "inverse/newton/polar_grid.h"

namespace bornscope {

/// The penalty stiffness / 2 * |q - contrast|^2, in L2.
struct Anchor {
  Eigen::VectorXcd contrast;
  double stiffness;
};

/// Conjugate gradients, stopped once they have removed a fixed share of the residual or reached
/// `target` (Hanke's Newton-CG). Values that press against a bound are held there.
std::unique_ptr<StepRule> truncated_step(const PolarGrid& grid, const Bounds& bounds, double target,
                                         Anchor anchor);

/// Minimises the linearised misfit plus weight * TV within the bounds, by alternating directions
/// (ADMM). `curvature` is the typical squared singular value of the derivative.
std::unique_ptr<StepRule> total_variation_step(const PolarGrid& grid, const Bounds& bounds,
                                               double weight, double curvature);

}  // namespace bornscope
