#pragma once

#include "numerics/types.h"

namespace bornscope {

/// The Gauss-Legendre rule on (0, 1), with ascending nodes.
struct GaussLegendre {
  explicit GaussLegendre(int count);

  /// Row k takes values at the nodes to their interpolating polynomial's value at points[k].
  [[nodiscard]] Eigen::MatrixXd interpolation(const Eigen::VectorXd& points) const;

  Eigen::VectorXd nodes;
  Eigen::VectorXd weights;
};

}  // namespace bornscope
