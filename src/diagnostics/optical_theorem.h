#pragma once

#include "numerics/types.h"

// For a far field operator F, with Im F = (F - F*) / 2i:
//   Im F = F* F / (8 pi)  for full data without absorption (the optical theorem),
//   Im F = 0              for Born data without absorption,
//   Im F >= 0             always.
// The laws hold on every set of incident waves, so a small one is enough.
namespace bornscope {

inline Eigen::MatrixXcd imaginary_part(const Eigen::MatrixXcd& f) {
  return (f - f.adjoint()) / (2.0 * kI);
}

/// The factor by which data are too large.
struct ScaleEstimate {
  Complex factor = 1;
  double uncertainty = 0;  ///< Relative. Infinite if the data do not tell.
};

/// By the optical theorem the eigenvalues of F lie on the circle of radius 4 pi about 4 pi i. Those
/// of s F lie on s times that circle, which least squares finds with no eigenvalue computed.
/// `f` is A* F A and `gram` is A* F* F A, for any incident waves A.
ScaleEstimate scale_by_optical_theorem(const Eigen::MatrixXcd& f, const Eigen::MatrixXcd& gram);

}  // namespace bornscope
