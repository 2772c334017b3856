#pragma once

#include <vector>

#include "model/scene.h"

namespace bornscope {

/// A rough model of the contrast's spatial spectrum. It picks the first mesh to try. It also guards
/// the error estimate: two coarse meshes can both miss a thin or small part, and so agree.
class ContrastProfile {
 public:
  /// The scene must have a shape.
  ContrastProfile(const Scene& scene, double kappa);

  /// One shape's mean power spectrum, as mass^2 / ((1 + xi length) (1 + (xi width)^decay)).
  struct Part {
    double mass = 0;    ///< The integral of |q|.
    double energy = 0;  ///< The integral of |q|^2.
    double length = 0;
    double width = 0;
    double decay = 2;
    double largest = 0;      ///< Of |q|.
    double faint_jumps = 0;  ///< Of a nearly smooth shape. They add 2 faint_jumps / xi^3.
  };

  /// The relative error of full data if the field has no spatial frequency above `bandwidth`: the
  /// part of the contrast beyond it no longer scatters twice.
  [[nodiscard]] double truncation_error(double bandwidth) const;

  /// The part of that error which is due to jumps.
  [[nodiscard]] double edge_error(double bandwidth) const;

  /// The least bandwidth from `lowest` on whose truncation error is within `error`.
  [[nodiscard]] double bandwidth(double error, double lowest) const;

  /// Likewise for the relative L2 error of the scattered field over a disc that holds the scene.
  [[nodiscard]] double field_bandwidth(double error, double lowest, double radius) const;

  /// A bound on |q|, and so on the refractive index, give or take overlaps.
  [[nodiscard]] double largest_contrast() const { return largest_; }
  [[nodiscard]] double largest_index() const { return std::sqrt(1 + largest_); }

  /// The integral of |q|, shape by shape.
  [[nodiscard]] double mass() const { return mass_; }

  /// One more than the phase that a wave gains across the scatterer, by which small errors grow.
  [[nodiscard]] double sensitivity() const { return sensitivity_; }

 private:
  /// The integral of spectrum(xi) (bandwidth / xi)^power / (2 pi xi) from the bandwidth on.
  [[nodiscard]] double tail(double bandwidth, double power) const;

  std::vector<Part> parts_;
  double kappa_;
  double mass_ = 0;
  double largest_ = 0;
  double sensitivity_ = 1;
};

}  // namespace bornscope
