#pragma once

#include "model/image.h"

namespace bornscope {

/// Equally wide rings on the unit disc, each sampled at its middle at equally spaced angles.
///
/// A function on it is a vector, ring after ring. Scaled by `root_areas`, its Euclidean norm is its
/// norm in L2.
struct PolarGrid {
  int rings;
  int angles;

  [[nodiscard]] int size() const { return rings * angles; }
  [[nodiscard]] double width() const { return 1.0 / rings; }
  [[nodiscard]] double radius(int ring) const { return (ring + 0.5) / rings; }
  [[nodiscard]] double cell_area(int ring) const {
    return radius(ring) * width() * kTwoPi / angles;
  }
  [[nodiscard]] Eigen::VectorXd root_areas() const;

  /// The picture's values at the grid's points, with its region as the unit disc.
  [[nodiscard]] Eigen::VectorXcd sample(const Image& image) const;

  /// The values of a function on another grid, by cubic interpolation.
  [[nodiscard]] Eigen::VectorXcd sample(const PolarGrid& other,
                                        const Eigen::VectorXcd& values) const;

  /// Close to a Gaussian blur with the standard deviation `width`, and self-adjoint in L2.
  [[nodiscard]] Eigen::VectorXcd blur(const Eigen::VectorXcd& values, double width) const;

  /// The inverse of `sample`, by cubic interpolation; zero outside the region.
  [[nodiscard]] Image picture(const Eigen::VectorXcd& values, const Region& region, int grid) const;
};

}  // namespace bornscope
