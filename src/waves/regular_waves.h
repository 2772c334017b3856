#pragma once

#include "model/antennas.h"
#include "model/region.h"
#include "numerics/bessel_scale.h"

// Antennas as seen from a scatterer, in the scaled regular waves about its centre: J_m(kappa r) s_m
// times the modes of numerics/angular_basis.h. With R and S the coefficients of receivers and
// sources, and s T s the scaled T-matrix, the data are -4i R^T (s T s) S.
namespace bornscope {

/// [mode, source], up to the scale's order.
Eigen::MatrixXcd source_coefficients(const Antennas& antennas, const Point& center,
                                     const BesselScale& scale);

/// [mode, receiver]: by reciprocity, those of the wave that a source in its place would emit.
Eigen::MatrixXcd receiver_coefficients(const Antennas& antennas, const Point& center,
                                       const BesselScale& scale);

/// Those of the plane wave that travels along the unit vector `direction`.
Eigen::VectorXcd plane_wave_coefficients(double kappa, const Point& direction, const Point& center,
                                         const BesselScale& scale);

/// The order past which the antennas' waves are weaker than `accuracy` all over a region.
/// Throws if antennas stand in the region or very near it.
int radiating_order(const Antennas& antennas, const Region& region, double accuracy);

}  // namespace bornscope
