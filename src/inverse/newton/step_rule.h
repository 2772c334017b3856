#pragma once

#include <memory>

#include "inverse/newton/bounds.h"
#include "inverse/newton/descent.h"
#include "inverse/newton/polar_grid.h"

namespace bornscope {

/// Of conjugate gradients, in one step.
inline constexpr int kMostIterations = 20;

/// When conjugate gradients stop. Their count is the regularisation (Hanke's Newton-CG).
struct Truncation {
  int max_iterations;
  std::optional<double> share_to_remove{};  ///< Of the residual; less after setbacks.
  double target = 0;                        ///< A residual that is small enough.
  /// An iteration must lower the squared residual by this amount, plus this share of it.
  double least_gain = 0;
  double least_share = 0;
};

/// Steps are blurred, so that they bring coarse features first. Widths are standard deviations.
struct Blur {
  double first;
  double last;
  double shrinkage = 1;  ///< From one step to the next.
};

/// The penalty stiffness / 2 * |q - contrast|^2, in L2.
struct Anchor {
  Eigen::VectorXcd contrast;
  double stiffness = 0;
};

/// Truncated conjugate gradients. Values that press against a bound are held there.
std::unique_ptr<StepRule> truncated_step(const PolarGrid& grid, const Bounds& bounds,
                                         const Truncation& truncation, const Blur& blur,
                                         Anchor anchor);

/// Minimises the linearised misfit plus weight * TV within the bounds, by alternating directions
/// (ADMM). `curvature` is the typical squared singular value of the derivative.
std::unique_ptr<StepRule> total_variation_step(const PolarGrid& grid, const Bounds& bounds,
                                               double weight, double curvature);

}  // namespace bornscope
