#pragma once

#include "numerics/types.h"

namespace bornscope {

/// A row of pixels that turns with the incident plane wave. If that travels along exp(i b), the
/// pixels lie at (distance + i x) exp(i b).
struct LineDetector {
  Eigen::VectorXd x;    ///< Ascending or descending.
  double distance = 0;  ///< A lens can focus on any line, also on one through the scatterer.
};

/// What a line detector records at one wave number, with time factor exp(-i omega t).
struct Sinogram {
  double kappa = 0;
  Eigen::MatrixXcd values;  ///< [pixel, view]: the scattered over the incident field.
  Eigen::VectorXd angles;   ///< The b of each view, in radians. Empty for 2 pi l / views.
  LineDetector detector;
};

}  // namespace bornscope
