#pragma once

#include "model/image.h"

namespace bornscope {

/// A function on somebody's own grid, which need not fit the region.
struct GridFunction {
  Eigen::VectorXd x;        ///< Ascending or descending.
  Eigen::VectorXd y;        ///< Likewise.
  Eigen::MatrixXcd values;  ///< [y, x]. Outside the region they may be NaN.
};

/// Relative L2 errors over the whole region. All but the first point to a common slip.
struct Score {
  Image image;  ///< The function as it was scored.
  double error = 0;
  double coverage = 0;          ///< The share of the region that the grid reaches.
  double transposed_error = 0;  ///< With x and y exchanged.
  double flipped_error = 0;     ///< Upside down.
  double turned_error = 0;      ///< Turned by half a circle.
  double scaled_error = 0;      ///< After multiplying by `best_factor`.
  Complex best_factor = 0;
};

/// Interpolates bilinearly to `grid` x `grid` pixels, and compares with the truth there. The
/// function is zero more than half a step beyond its grid, so nothing is gained by a small one.
Score score(const GridFunction& function, const Scene& truth, const Region& region, int grid);

}  // namespace bornscope
