#pragma once

#include <vector>

#include "forward/rings/ring_contrast.h"
#include "inverse/newton/polar_grid.h"

// Between values on a polar grid and the Fourier coefficients that the ring sweep takes. Scalar is
// double, which reads and gives real parts only, or Complex.
namespace bornscope {

/// The coefficients of the values' trigonometric interpolant, as far as `orders` asks for them.
template <class Scalar>
RingContrast<Scalar> ring_coefficients(const PolarGrid& grid, const std::vector<int>& orders,
                                       const Eigen::VectorXcd& values);

/// The transpose of `ring_coefficients`.
template <class Scalar>
Eigen::VectorXcd ring_values(const PolarGrid& grid, const RingContrast<Scalar>& coefficients);

}  // namespace bornscope
