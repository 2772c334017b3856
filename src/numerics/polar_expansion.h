#pragma once

#include <functional>

#include "numerics/types.h"

namespace bornscope {

/// f(r, phi) = sum over j = -J..J of f_j(r) exp(i j phi), on the unit disc.
struct PolarExpansion {
  /// [j + J, sample]: each f_j at some set of radii.
  Eigen::MatrixXcd profiles;
  /// Row k of its result takes the samples of a profile to its value at radius k.
  std::function<Eigen::MatrixXd(const Eigen::VectorXd& radii)> interpolation;
  /// The profiles oscillate no faster than a polynomial in r of this degree.
  int degree = 0;
};

/// The values [y, x] at the pixel centres of the square (-1, 1)^2; zero outside the disc.
Eigen::MatrixXcd sample_on_pixels(const PolarExpansion& expansion, int grid);

}  // namespace bornscope
