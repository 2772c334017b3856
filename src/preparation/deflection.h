#pragma once

#include "preparation/coefficients.h"

// A logarithm of the scattering matrix S = I + i a / (4 pi) that has no phase to unwrap.
//
// S is close to exp(L), where L belongs to the Born data of p = 2 (n - 1), for the refractive index
// n. Let P multiply each plane wave by a component of its direction. Then
//   (S^-1 P S - S P S^-1) / 2 = [P, L] + terms of third order in L,
// and the left side is how far the scatterer deflects each wave, whatever phase the wave gathers.
// In angular orders P shifts by one, so [P, L] holds the differences of L along its diagonals, and
// L is their running sum. docs/strong-scattering.md has the derivation.
//
// Matrices here run over the orders -M..M, ascending, as `Coefficients::centred` gives them.
namespace bornscope {

/// (1 + damping) (S^H S + damping)^-1 S^H. It is the inverse where S is unitary, and stays bounded
/// for the waves that an absorber swallows.
Eigen::MatrixXcd damped_inverse(const Eigen::MatrixXcd& s, double damping);

/// The norm of [P, S], from `change` = S - I. Unlike that of S - I, it does not swing with the
/// phase.
double deflection_norm(const Eigen::MatrixXcd& change);

/// L, from `change` = S - I.
Eigen::MatrixXcd deflection_logarithm(const Eigen::MatrixXcd& change, double damping);

struct Linearised {
  Coefficients coefficients;  ///< Close to those of the Born data of p. Zero past the order used.
  /// Typical changes of direction |xhat - d| in L: that of its strongest waves, and that of the
  /// waves that carry the picture's detail.
  double coarse_turn = 0;
  double fine_turn = 0;
};

/// Corrects full data up to `order`. `noise_variance` is that of one coefficient.
Linearised linearise(const Coefficients& a, int order, double noise_variance);

/// q = n^2 - 1, from the picture p that a Born method makes of linearised data.
inline Complex contrast_from_linearised(Complex p) { return p + p * p / 4.0; }

}  // namespace bornscope
