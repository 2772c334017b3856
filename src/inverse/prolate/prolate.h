#pragma once

#include <memory>

#include "inverse/common/prepared_data.h"
#include "inverse/prolate/prolate_basis.h"
#include "numerics/quadrature.h"

namespace bornscope {

/// As in the paper's comparison (Example 5.3), which follows the method's authors.
inline constexpr double kDefaultProlateCutoff = 0.9;

struct ProlateOptions {
  double cutoff = kDefaultProlateCutoff;  ///< Relative to the largest eigenvalue.
};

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
class ProlateInversion final : public StagedTask<ProlateSolution> {
 public:
  /// `a` must be modulated to the region's centre. The prolates kept are those whose |alpha|
  /// exceeds `cutoff` times the largest.
  ProlateInversion(const Coefficients& a, double kappa, const Region& region, int grid,
                   double cutoff = kDefaultProlateCutoff);

  [[nodiscard]] ProlateSolution take_result() override;

 private:
  /// The data's angular frequency j at the nodes.
  [[nodiscard]] Eigen::VectorXcd data_profile(int j) const;
  void solve_order(int order);
  /// A stage that finds the prolates of one more order, unless the cache has them all.
  std::optional<double> grow_basis();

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
};

MethodTask start_prolate(const PreparedData& data, int grid, const ProlateOptions& options);

}  // namespace bornscope
