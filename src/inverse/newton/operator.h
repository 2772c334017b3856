#pragma once

#include <functional>

#include "numerics/least_squares.h"

namespace bornscope {

/// An equation F(q) = data, at one contrast q.
struct Evaluation {
  Eigen::VectorXcd contrast;
  LinearMap derivative;       ///< F'(q) and its adjoint, for changes whose Euclidean norm is L2's.
  Eigen::VectorXcd residual;  ///< What F' should make of the step: data - F(q), or a better guide.
  double misfit = 0;      ///< What a step must lower: the norm of data - F(q), or a better measure.
  double distance = 0;    ///< The plain distance from the data of the highest wave number.
  double correction = 0;  ///< How far `residual` is from data - F(q), relative to that.
  Eigen::VectorXd nuisances{};  ///< The best values of the further unknowns, if there are any.
};

/// All that Newton's iteration knows of the physics. Where F breaks down, the misfit is not finite.
using Operator = std::function<Evaluation(const Eigen::VectorXcd& contrast)>;

}  // namespace bornscope
