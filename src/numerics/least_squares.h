#pragma once

#include <functional>

#include "numerics/types.h"

namespace bornscope {

/// A map between complex vectors that is linear over the reals, with its adjoint for the inner
/// product Re <x, y>.
struct LinearMap {
  std::function<Eigen::VectorXcd(const Eigen::VectorXcd&)> apply;
  std::function<Eigen::VectorXcd(const Eigen::VectorXcd&)> adjoint;
};

/// Conjugate gradients for the least |A x - b|^2 + damping |x - anchor|^2, from x = 0 (CGLS).
/// The large singular values are fitted first, so stopping early regularises.
class LeastSquares {
 public:
  LeastSquares(LinearMap map, Eigen::VectorXcd b, double damping = 0);

  /// Goes on from the present x towards another anchor. The first one is zero.
  void set_anchor(Eigen::VectorXcd anchor);

  /// One application of the map and one of its adjoint. Returns false once x is the minimiser.
  bool iterate();

  [[nodiscard]] const Eigen::VectorXcd& solution() const { return x_; }

  /// b - A x.
  [[nodiscard]] const Eigen::VectorXcd& residual() const { return residual_; }

 private:
  [[nodiscard]] Eigen::VectorXcd descent() const;

  LinearMap map_;
  double damping_;
  Eigen::VectorXcd residual_;
  Eigen::VectorXcd back_projection_;  ///< The adjoint of the residual.
  Eigen::VectorXcd x_, anchor_, direction_;
  double slope_ = 0;  ///< The squared norm of the gradient.
  double negligible_slope_;
};

}  // namespace bornscope
