#pragma once

#include <functional>

#include "numerics/types.h"

namespace bornscope {

using VectorMap = std::function<Eigen::VectorXcd(const Eigen::VectorXcd&)>;

/// A map between complex vectors that is linear over the reals, with its adjoint for the inner
/// product Re <x, y>.
struct LinearMap {
  VectorMap apply;
  VectorMap adjoint;
};

/// Conjugate gradients for the least |A x - b|^2 + damping |x - anchor|^2, from x = 0 (CGLS).
/// The large singular values are fitted first, so stopping early regularises.
class LeastSquares {
 public:
  /// A `preconditioner`, symmetric and not negative, turns each gradient into the direction to
  /// search. One that smooths makes x smooth while the iterations are few.
  LeastSquares(LinearMap map, Eigen::VectorXcd b, double damping = 0,
               VectorMap preconditioner = {});

  /// Goes on from the present x towards another anchor. The first one is zero.
  void set_anchor(Eigen::VectorXcd anchor);

  /// One application of the map and one of its adjoint. Returns false once x is the minimiser.
  bool iterate();

  [[nodiscard]] const Eigen::VectorXcd& solution() const { return x_; }

  /// b - A x.
  [[nodiscard]] const Eigen::VectorXcd& residual() const { return residual_; }

 private:
  /// The preconditioned way downhill. Sets `slope_`.
  [[nodiscard]] Eigen::VectorXcd descent();

  LinearMap map_;
  double damping_;
  VectorMap preconditioner_;
  Eigen::VectorXcd residual_;
  Eigen::VectorXcd back_projection_;  ///< The adjoint of the residual.
  Eigen::VectorXcd x_, anchor_, direction_;
  double slope_ = 0;  ///< Of the objective, along `descent`.
  double negligible_slope_;
};

}  // namespace bornscope
