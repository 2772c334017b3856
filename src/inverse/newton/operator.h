#pragma once

#include <functional>

#include "numerics/least_squares.h"

namespace bornscope {

/// An equation F(q) = data, at one contrast q.
struct Evaluation {
  Eigen::VectorXcd contrast;
  Eigen::VectorXcd residual;  ///< data - F(q). Not finite if F broke down.
  LinearMap derivative;       ///< F'(q) and its adjoint, for changes whose Euclidean norm is L2's.
  double distance = 0;        ///< From the data of the highest wave number, for reports.
};

/// All that Newton's iteration knows of the physics.
using Operator = std::function<Evaluation(const Eigen::VectorXcd& contrast)>;

}  // namespace bornscope
