#pragma once

#include "numerics/fft.h"
#include "numerics/types.h"

namespace bornscope {

/// Convolution with kappa^2 (i/4) H_0(kappa |x|) on a square grid, for sources and targets in the
/// disc that the square encloses. Following Vainikko, the kernel is cut off beyond that disc's
/// diameter and repeated with twice that period, which gives it known Fourier coefficients.
class GreenConvolution {
 public:
  GreenConvolution(int cells, double cell_width, double kappa);

  /// In place, on cells x cells values.
  void apply(Eigen::MatrixXcd& grid);

 private:
  int cells_;
  Eigen::MatrixXcd kernel_;  ///< By the sizes of the two frequencies.
  Fft forward_, inverse_;
  Eigen::MatrixXcd half_transformed_;
  Eigen::VectorXcd padded_, line_, spectrum_;
};

}  // namespace bornscope
