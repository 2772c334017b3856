#pragma once

#include "model/far_field.h"

namespace bornscope {

/// Born data, read as the contrast's Fourier transform at the points kappa (xhat - d).
struct FourierSamples {
  Eigen::Matrix2Xd points;
  Eigen::VectorXcd values;
};

/// One sample for each measured entry, row by row.
FourierSamples fourier_samples(const FarField& field);

}  // namespace bornscope
