#pragma once

#include "model/shapes.h"
#include "numerics/bessel_scale.h"

namespace bornscope {

/// The waves about one homogeneous disc, up to some order: regular ones J_m s_m and outgoing ones
/// H_m / s_m, times the modes of numerics/angular_basis.h.
struct DiscWaves {
  DiscWaves(const Disc& disc, double kappa, int order);

  [[nodiscard]] int order() const { return scale.order(); }

  Point center;
  BesselScale scale;
  /// For each order, the outgoing wave that a unit regular one causes: the scaled Mie coefficient.
  Eigen::VectorXcd response;
};

/// Column n holds outgoing wave n of one disc, expanded in the regular waves of another.
Eigen::MatrixXcd translation(const DiscWaves& to, const DiscWaves& from, double kappa);

}  // namespace bornscope
