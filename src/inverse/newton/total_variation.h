#pragma once

#include <vector>

#include "inverse/newton/bounds.h"
#include "inverse/newton/polar_grid.h"

namespace bornscope {

/// The integral of |grad q| on a polar grid, with q = 0 outside, and its proximal map.
class TotalVariation {
 public:
  explicit TotalVariation(const PolarGrid& grid);

  [[nodiscard]] double operator()(const Eigen::VectorXcd& q) const;

  /// Approaches the q within `bounds` with the least |q - noisy|^2 / 2 + weight * TV(q), in L2, by
  /// accelerated projected gradients on the dual problem. Each call starts where the last ended.
  [[nodiscard]] Eigen::VectorXcd denoise(const Eigen::VectorXcd& noisy, double weight,
                                         const Bounds& bounds, int iterations);

 private:
  /// A vector field: its components along the radius and round the ring.
  struct Flux {
    Eigen::VectorXcd radial, angular;
  };

  /// Calls visit(ring, index, radial slope, angular slope) for each point.
  template <class Visit>
  void for_each_gradient(const Eigen::VectorXcd& q, const Visit& visit) const;

  /// bounds(noisy + weight * div flux)
  void primal(const Flux& flux, const Eigen::VectorXcd& noisy, double weight, const Bounds& bounds,
              Eigen::VectorXcd& q) const;

  PolarGrid grid_;
  /// Angular differences span this many samples of each ring, so that they are never much shorter
  /// than the radial ones. Otherwise the inner rings would force tiny steps.
  std::vector<int> strides_;
  std::vector<double> inverse_arcs_;
  Flux flux_;
};

}  // namespace bornscope
