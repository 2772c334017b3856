#pragma once

#include "forward/common/contrast_profile.h"
#include "model/antennas.h"
#include "model/far_field.h"
#include "model/scene.h"
#include "numerics/bessel_scale.h"

namespace bornscope {

/// Quadrature, iterations and the waves left out each get the tolerance over this, which leaves
/// nearly all of it to the mesh.
inline constexpr double kSideErrorMargin = 10;

/// A scene and its antennas, in the scaled regular waves about the scene's centre. A solver gives a
/// response: the scaled T-matrix, times `incident` if there is one.
struct VolumeProblem {
  /// The scene must have a shape. Waves weaker than `wave_accuracy` are left out.
  VolumeProblem(Scene scene, const Antennas& antennas, double tolerance, double wave_accuracy,
                Mask measured = {});

  /// Applies a whole scaled T-matrix to `incident`, if there is one.
  [[nodiscard]] Eigen::MatrixXcd response(Eigen::MatrixXcd t_matrix) const;

  /// [receiver, source]
  [[nodiscard]] Eigen::MatrixXcd data(const Eigen::MatrixXcd& response) const;

  /// The matrix by which two mesh levels are compared. Its relative Frobenius error is that of the
  /// measured data. Where it can, it avoids forming the data themselves.
  [[nodiscard]] Eigen::MatrixXcd comparable(const Eigen::MatrixXcd& response) const;

  Scene scene;
  Antennas antennas;
  double tolerance;
  Region region;
  BesselScale scale;
  ContrastProfile profile;
  /// The sources' coefficients if there are fewer sources than waves, and otherwise empty.
  Eigen::MatrixXcd incident;
  Mask measured;  ///< Empty if every entry counts.
};

}  // namespace bornscope
