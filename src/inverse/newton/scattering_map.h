#pragma once

#include <memory>

#include "inverse/newton/polar_grid.h"

namespace bornscope {

struct MapResolution {
  PolarGrid grid;
  double kappa_radius;
  int order;                   ///< Of the T-matrix.
  int inner_order;             ///< Of the fields inside, on the outermost ring.
  bool real;                   ///< Whether contrasts, and changes to them, are real.
  double neglected_share = 0;  ///< Of the fields' energy on each ring, in the derivative.
};

/// The map from a contrast on a polar grid to its T-matrix, at one contrast.
///
/// Its derivative is dT = (i pi / 2) (kappa R)^2 * sum over rings of r dr u^T dq u, with u the
/// total fields. These are computed at its first use and kept in single precision, which is plenty
/// for an inexact Newton step and twice as fast.
class ScatteringMap {
 public:
  /// Sweeps the rings.
  static std::unique_ptr<ScatteringMap> at(const Eigen::VectorXcd& contrast,
                                           const MapResolution& resolution);

  virtual ~ScatteringMap() = default;

  [[nodiscard]] virtual const Eigen::MatrixXcd& t_matrix() const = 0;
  [[nodiscard]] virtual Eigen::MatrixXcd derivative(const Eigen::VectorXcd& change) = 0;

  /// For the Euclidean inner products Re <., .> of the values on the grid and of the entries.
  [[nodiscard]] virtual Eigen::VectorXcd adjoint(const Eigen::MatrixXcd& t_change) = 0;
};

}  // namespace bornscope
