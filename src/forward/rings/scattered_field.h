#pragma once

#include "forward/rings/ring_solver.h"
#include "numerics/bessel_scale.h"
#include "numerics/fft.h"

namespace bornscope {

/// The wave that sources on rings about the origin radiate, anywhere in the plane. Near them it is
/// interpolated on a polar grid; farther out it is summed from its outgoing waves.
class ScatteredField {
 public:
  /// Points up to the distance `reach` will be asked for.
  ScatteredField(const RingSources& sources, double kappa, double reach);

  [[nodiscard]] Complex at(const Point& point) const;

  /// At `count` angles, for rings about `center`.
  [[nodiscard]] Eigen::VectorXcd far_field(const Point& center, int count) const;

 private:
  void synthesise(int ring, const Eigen::VectorXcd& modes, const Fft& fft);
  [[nodiscard]] Complex interpolate(const Point& point, double position) const;

  double kappa_;
  double width_;
  int order_;
  BesselScale scale_;          ///< That of the outermost source.
  Eigen::VectorXcd outgoing_;  ///< Coefficients of H_m / s_m times the modes.
  int angles_;
  Eigen::MatrixXcd grid_;  ///< [angle, ring], with the first five angles repeated at the end.
};

}  // namespace bornscope
