#pragma once

#include "inverse/common/prepared_data.h"
#include "numerics/nufft.h"

namespace bornscope {

/// Fourier inversion of Born data, which sample the contrast's transform at kappa (xhat - d):
/// q(y) = (2 pi)^-2 * integral of u(xhat, d) exp(i kappa (xhat - d) . y) |sin(angle between)| / 2.
///
/// The data are interpolated to as many directions as make the quadrature exact in the region, so
/// the picture is the contrast's best approximation with frequencies up to 2 kappa.
class NufftInversion final : public StagedTask<Image> {
 public:
  /// `a` must be modulated to the region's centre.
  NufftInversion(const Coefficients& a, double kappa, const Region& region, int grid);

  [[nodiscard]] Image take_result() override;

 private:
  /// Adds the samples whose incidence lies `offset` steps past their observation.
  void add_diagonal(int offset);

  Image image_;
  Eigen::MatrixXcd samples_;       ///< [observation, incidence], an even number of each.
  Eigen::Matrix2Xd wave_vectors_;  ///< kappa times each direction, in radians per pixel.
  NufftType1 sums_;
};

struct NufftOptions {};

MethodTask start_nufft(const PreparedData& data, int grid, const NufftOptions& options);

}  // namespace bornscope
