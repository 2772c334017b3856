#pragma once

#include "numerics/products.h"

// The real angular basis 1, sqrt2 sin(phi), sqrt2 cos(phi), sqrt2 sin(2 phi), ..., orthonormal for
// the mean over a circle. Its members are called modes; times J_m(kappa r) they are regular waves.
namespace bornscope {

constexpr int mode_count(int order) { return 2 * order + 1; }
constexpr int order_of_mode(int mode) { return (mode + 1) / 2; }

/// The modes up to `order` at the angle of `unit`, a complex number of size 1.
Eigen::VectorXd angular_modes(Complex unit, int order);

/// Repeats the entry of each order for each of its modes.
Eigen::VectorXd per_mode(const Eigen::VectorXd& per_order);

/// From a matrix between the regular waves J_m times the modes to the same map between the waves
/// J_m exp(i m phi), for the orders m = -M..M in ascending order.
Eigen::MatrixXcd modes_to_orders(const Eigen::MatrixXcd& matrix);

/// The inverse of `modes_to_orders`.
Eigen::MatrixXcd orders_to_modes(const Eigen::MatrixXcd& matrix);

/// Fills `matrix`, of mode_count(M) rows and columns, with that of multiplication by a function q.
/// cosines[k] and sines[k] are the means of q cos(k phi) and q sin(k phi), for k from 0 to 2M.
/// For double and Complex.
template <class Scalar>
void multiplication_matrix(const Scalar* cosines, const Scalar* sines, Block<Scalar> matrix);

}  // namespace bornscope
