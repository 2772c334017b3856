#pragma once

#include <cmath>
#include <cstdint>

#include "forward/simulation.h"

namespace bornscope {

inline Scene three_discs() {
  return {
      {Disc{{-0.35, 0.4}, 0.3, 1}, Disc{{-0.1, -0.45}, 0.3, -0.25}, Disc{{0.45, 0.1}, 0.2, 0.5}}};
}

inline Scene three_bumps() {
  return {{Bump{{-0.35, 0.4}, 0.3, 0.35}, Bump{{-0.1, -0.45}, 0.3, -0.0875},
           Bump{{0.45, 0.1}, 0.2, 0.175}}};
}

inline double relative(const Eigen::MatrixXcd& values, const Eigen::MatrixXcd& truth) {
  return (values - truth).norm() / truth.norm();
}

inline SimulatedField full(const Scene& scene, const Antennas& antennas, Solver solver,
                           double tolerance) {
  return Simulation(scene, {antennas, Model::kFull, solver, tolerance}).finish();
}

inline Eigen::MatrixXcd born(const Scene& scene, const Antennas& antennas,
                             double tolerance = 1e-2) {
  return Simulation(scene, {antennas, Model::kBorn, Solver::kAuto, tolerance})
      .finish()
      .field.values;
}

/// Seeded scenes that are the same with every standard library.
class RandomScenes {
 public:
  explicit RandomScenes(std::uint64_t seed) : state_(seed * 0x9e3779b97f4a7c15) {}

  double uniform(double low, double high) {
    state_ = state_ * 6364136223846793005 + 1442695040888963407;
    return low + (high - low) * static_cast<double>(state_ >> 11) * 0x1p-53;
  }

  /// Negative, weak, strong or absorbing.
  Complex value() {
    const double kind = uniform(0, 4);
    if (kind < 1) return uniform(-0.9, -0.1);
    if (kind < 2) return uniform(0.01, 0.5);
    if (kind < 3) return uniform(0.5, 3);
    return {uniform(-0.5, 1.5), uniform(0, 1)};
  }

  /// Disjoint discs of any size in the unit disc.
  std::vector<Region> places(int count) {
    std::vector<Region> found;
    while (static_cast<int>(found.size()) < count) {
      const double radius = 0.6 * std::pow(uniform(0.2, 1), 2);
      const Region place{{uniform(-1, 1), uniform(-1, 1)}, radius};
      bool fits = place.center.norm() + radius < 1;
      for (const Region& other : found) {
        fits = fits && (other.center - place.center).norm() > other.radius + radius;
      }
      if (fits) found.push_back(place);
    }
    return found;
  }

  Scene discs(int count) {
    Scene scene;
    for (const auto& [center, radius] : places(count)) {
      scene.shapes.emplace_back(Disc{center, radius, value()});
    }
    return scene;
  }

  /// `kind` is an index into Shape.
  Shape shape(int kind, const Region& place) {
    const auto& [center, radius] = place;
    const Complex q = value();
    const double turn = uniform(0, kTwoPi);
    const double thinness = std::pow(uniform(0.1, 1), 2);
    if (kind == 0) return Disc{center, radius, q};
    if (kind == 1) return Bump{center, radius, q};
    if (kind == 2) return Ellipse{center, {radius, radius * thinness}, turn, q};
    if (kind == 3) {
      Polygon star{{}, q};
      for (int k = 0; k < 7; ++k) {
        const Complex corner = std::polar(radius * uniform(0.3, 1), kTwoPi * k / 7);
        const Complex point =
            std::polar(1.0, turn) * Complex(corner.real(), corner.imag() * thinness);
        star.points.emplace_back(center + Point(point.real(), point.imag()));
      }
      return star;
    }
    if (kind == 4) {
      Eigen::MatrixXcd pixels(5, 8);
      for (int i = 0; i < pixels.size(); ++i) pixels(i) = q * std::max(0.0, uniform(-0.5, 1));
      return Raster{center, {1.6 * radius, radius}, turn, pixels};
    }
    const char* const formulas[] = {"cos(7x + 3y)^2", "sin(9x) > 0.2", "abs(sin(8r))", "x y > 0"};
    return Formula{center, radius, Expression(formulas[static_cast<int>(uniform(0, 4))]), q};
  }

  Scene mixed(int count) {
    Scene scene;
    for (const Region& place : places(count)) {
      scene.shapes.push_back(shape(static_cast<int>(uniform(0, 6)), place));
    }
    return scene;
  }

 private:
  std::uint64_t state_;
};

}  // namespace bornscope
