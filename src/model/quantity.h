#pragma once

#include "numerics/types.h"

namespace bornscope {

/// What describes a medium. Each is the background's value times a power of 1 + q.
enum class Quantity {
  kIndex,         ///< n = n0 sqrt(1 + q)
  kPermittivity,  ///< epsilon = epsilon0 (1 + q)
  kSpeed,         ///< c = c0 / sqrt(1 + q)
};

/// The quantity at each pixel of a contrast. Absorption makes Im n positive and Im c negative.
/// No wave travels where Re q <= -1, so the index and the speed are NaN there.
Eigen::MatrixXcd from_contrast(const Eigen::MatrixXcd& contrast, Quantity quantity,
                               double background);

/// The contrast at each pixel. Values that equal the background in single precision give exactly
/// zero. Throws unless every real part is positive.
Eigen::MatrixXcd to_contrast(const Eigen::MatrixXcd& values, Quantity quantity, double background);

}  // namespace bornscope
