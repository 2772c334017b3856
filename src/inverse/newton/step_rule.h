#pragma once

#include <memory>

#include "inverse/newton/bounds.h"
#include "inverse/newton/data_fit.h"

namespace bornscope {

/// A way to regularise the linearised problem, and so to propose the next contrast.
class StepRule {
 public:
  virtual ~StepRule() = default;

  /// What is added to half the squared residual to make the objective.
  [[nodiscard]] virtual double penalty(const Eigen::VectorXcd& contrast) const = 0;

  /// Linearises at `fit`, which must outlive the search. `caution` counts recent steps that had to
  /// be shortened.
  virtual void begin(DataFit& fit, int caution) = 0;

  /// One iteration of the search; returns whether more are needed.
  virtual bool advance() = 0;

  /// The proposed contrast, `length` of the way there and within the bounds.
  [[nodiscard]] virtual Eigen::VectorXcd proposal(double length) const = 0;
};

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
