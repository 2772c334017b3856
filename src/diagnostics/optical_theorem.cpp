#include "diagnostics/optical_theorem.h"

#include <algorithm>
#include <cmath>

#include "numerics/products.h"

namespace bornscope {

ScaleEstimate scale_by_optical_theorem(const Eigen::MatrixXcd& f, const Eigen::MatrixXcd& gram) {
  // Waves that are hardly scattered hold only noise, which would pull the fit towards zero. So
  // each is weighted by its own scattering.
  const Eigen::MatrixXcd weights = f / f.norm();
  const Eigen::MatrixXcd back = weights.adjoint();
  const Eigen::MatrixXcd weighted = product(back, product(f, weights));
  const Eigen::MatrixXcd radiated = product(back, product(gram, weights)) / (8 * kPi);

  // With s = a + ib the theorem reads a Im F + b Im(-iF) = F* F / (8 pi).
  const Eigen::MatrixXcd first = imaginary_part(weighted);
  const Eigen::MatrixXcd second = imaginary_part(-kI * weighted);
  const auto dot = [](const Eigen::MatrixXcd& x, const Eigen::MatrixXcd& y) {
    return x.reshaped().dot(y.reshaped()).real();
  };
  const double mixed = dot(first, second);
  const double trace = dot(first, first) + dot(second, second);
  const double determinant = dot(first, first) * dot(second, second) - mixed * mixed;
  constexpr double kRounding = 1e-13;  // Then the eigenvalues lie on a line, as for Born data.
  if (!(determinant > kRounding * trace * trace)) return {.uncertainty = kInfinity};
  const double a = dot(second, second) * dot(first, radiated) - mixed * dot(second, radiated);
  const double b = dot(first, first) * dot(second, radiated) - mixed * dot(first, radiated);
  const Complex factor = Complex(a, b) / determinant;
  if (!(std::abs(factor) > 0)) return {.uncertainty = kInfinity};

  // Errors in F shrink the estimate by the square of their share in the worst determined
  // direction. They also scatter it by that share, over the root of the number of equations.
  const double residual = (factor.real() * first + factor.imag() * second - radiated).norm();
  const double share = residual * std::sqrt(trace / determinant) / std::abs(factor);
  const double waves = square(radiated.trace().real()) / radiated.squaredNorm();
  return {factor, share * share + share / std::max(waves, 1.0)};
}

}  // namespace bornscope
