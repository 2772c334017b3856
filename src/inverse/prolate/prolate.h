#pragma once

#include <memory>

#include "inverse/prolate/prolate_basis.h"
#include "model/image.h"
#include "numerics/quadrature.h"
#include "numerics/task.h"
#include "preparation/coefficients.h"

namespace bornscope {

inline constexpr double kDefaultProlateCutoff = 0.9;

struct ProlateSolution {
  Image contrast;
  int functions = 0;              ///< How many prolates were kept.
  double largest_eigenvalue = 0;  ///< |alpha|
};

/// The low-rank method of Zhou, Audibert, Meng and Zhang. As a function of p = (d - xhat) / 2, Born
/// data are the contrast's Fourier transform on the unit disc with bandwidth 2 kappa R. So they are
/// projected on the prolates, and divided by the eigenvalues.
///
/// The projection integrates the data's trigonometric interpolant with a Gauss-Legendre rule in
/// delta = asin |p|, which is exact to rounding. The prolates are cached for each (kappa R,
/// cutoff).
class ProlateInversion final : public Task<ProlateSolution> {
 public:
  /// `a` must be modulated to the region's centre. The prolates kept are those whose |alpha|
  /// exceeds `cutoff` times the largest.
  ProlateInversion(const Coefficients& a, double kappa, const Region& region, int grid,
                   double cutoff = kDefaultProlateCutoff);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  [[nodiscard]] ProlateSolution take_result() override;

 private:
  /// The data's angular frequency j at the nodes.
  [[nodiscard]] Eigen::VectorXcd data_profile(int j) const;
  void solve_order(const RadialProlates& prolates);

  Image image_;
  double bandwidth_;
  double cutoff_;
  double largest_eigenvalue_;
  int truncation_;  ///< Coefficients of higher order hold nothing of the region.
  FrequencyVectors diagonals_;
  GaussLegendre rule_;  ///< In delta / (pi / 2).
  /// [node, k]: cos(2k delta) and sin((2k + 1) delta), counted twice unless constant.
  Eigen::MatrixXd cosines_, sines_;
  std::shared_ptr<const ProlateBasis> basis_;  ///< Null until it is whole.
  ProlateBasis growing_;
  Eigen::MatrixXcd profiles_;  ///< [j, node] of the contrast, with j = 0 in the middle row.
  int order_ = 0;
};

}  // namespace bornscope
