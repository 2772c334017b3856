#pragma once

#include <vector>

#include "numerics/types.h"

// Slepian's prolate spheroidal wave functions on the unit disc: for a bandwidth c, the solutions of
//   integral over the disc of exp(i c p . y) psi(y) dy = alpha psi(p).
// They are psi = f(r) exp(i j phi) / sqrt(2 pi), with f and alpha depending on m = |j| alone.
namespace bornscope {

/// The degree in r that holds every prolate with an eigenvalue above rounding.
int prolate_degree(double bandwidth);

/// [radius, k]: the radial Zernike polynomials of this order and the degrees order + 2k, which are
/// orthonormal with the weight r on (0, 1).
Eigen::MatrixXd zernike_values(int order, int count, const Eigen::VectorXd& radii);

/// The radial factors f of one angular order m, the most concentrated first.
struct RadialProlates {
  /// Those whose |alpha| exceeds `threshold`, but at most `most`.
  RadialProlates(double bandwidth, int order, double threshold, int most = 1 << 30);

  [[nodiscard]] int count() const { return static_cast<int>(eigenvalues.size()); }

  Eigen::VectorXd eigenvalues;  ///< alpha / i^m, which is real.
  Eigen::MatrixXd zernike;      ///< [k, function]: orthonormal columns of Zernike coefficients.
};

/// The largest |alpha|, which tends to 2 pi / c as the bandwidth grows.
double largest_prolate_eigenvalue(double bandwidth);

/// The prolates above a threshold, for the orders m = 0, 1, ... that have any.
using ProlateBasis = std::vector<RadialProlates>;

/// How many functions psi there are, counting both signs of j.
int function_count(const ProlateBasis& basis);

}  // namespace bornscope
