#include "waves/regular_waves.h"

#include <algorithm>
#include <cmath>

#include "model/far_field.h"
#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

/// Expansions converge like (radius / distance)^m, so antennas must keep this far away.
constexpr double kClearance = 1.05;
constexpr int kMaxOrder = 1000;
/// Beyond this kappa * distance, rounding spoils the phase of a point source's wave.
constexpr double kMaxPhase = 1e9;

Eigen::VectorXcd with_modes(const Eigen::VectorXcd& per_order, const Point& unit) {
  const Eigen::VectorXd modes =
      angular_modes({unit.x(), unit.y()}, static_cast<int>(per_order.size()) - 1);
  Eigen::VectorXcd coefficients(modes.size());
  for (int i = 0; i < modes.size(); ++i) coefficients[i] = per_order[order_of_mode(i)] * modes[i];
  return coefficients;
}

Eigen::MatrixXcd coefficients(double kappa, const Emitters& waves, const Point& center,
                              const BesselScale& scale) {
  Eigen::MatrixXcd columns(mode_count(scale.order()), waves.count());
  Eigen::VectorXcd hankel(scale.order() + 1);
  for (int l = 0; l < waves.count(); ++l) {
    if (waves.are_plane()) {
      columns.col(l) = plane_wave_coefficients(kappa, waves.directions.col(l), center, scale);
    } else {  // Graf's addition theorem.
      const Point offset = waves.positions.col(l) - center;
      scale.hankel(kappa * offset.norm(), hankel);
      columns.col(l) = with_modes(hankel, offset.normalized());
    }
  }
  if (!waves.are_plane()) columns /= waves.divisor;
  return columns;
}

void check_distance(const char* name, double distance, const Placement& placement, double kappa,
                    const Region& region) {
  for (int l = 0; l < placement.positions.cols(); ++l) {
    const Point position = placement.positions.col(l);
    const double gap = (position - region.center).norm();
    require(gap >= kClearance * region.radius && kappa * gap <= kMaxPhase, "Number ", l + 1,
            " of the ", name, " stands at (", position.x(), ", ", position.y(), "), which is ",
            gap < kClearance * region.radius
                ? "in or too near the disc that holds the scene. Move it out."
                : "too many wavelengths away. Give its direction alone.");
  }
  if (distance == 0) return;
  const double least = region.center.norm() + kClearance * region.radius;
  require(distance >= least, "The ", name, " stand at the distance ", distance,
          " from the origin, which is inside the scene or too near it. Move them out to ",
          to_text(least * 1.005, 3), " or more.");
  require(kappa * distance <= kMaxPhase, "The ", name, " stand at the distance ", distance,
          ", which is too many wavelengths. Treat them as infinitely far.");
}

}  // namespace

Eigen::MatrixXcd source_coefficients(const Antennas& antennas, const Point& center,
                                     const BesselScale& scale) {
  return coefficients(antennas.kappa, antennas.source_waves(), center, scale);
}

Eigen::MatrixXcd receiver_coefficients(const Antennas& antennas, const Point& center,
                                       const BesselScale& scale) {
  return coefficients(antennas.kappa, antennas.receiver_waves(), center, scale);
}

Eigen::VectorXcd plane_wave_coefficients(double kappa, const Point& direction, const Point& center,
                                         const BesselScale& scale) {
  Eigen::VectorXcd per_order(scale.order() + 1);
  Complex phase = std::polar(1.0, kappa * direction.dot(center));
  for (int m = 0; m < per_order.size(); ++m) {  // The Jacobi-Anger expansion.
    per_order[m] = phase * scale.inverses()[m];
    phase = times_i(phase);
  }
  return with_modes(per_order, direction);
}

int radiating_order(const Antennas& antennas, const Region& region, double accuracy) {
  check_distance("sources", antennas.source_distance, antennas.source_placement, antennas.kappa,
                 region);
  check_distance("receivers", antennas.receiver_distance, antennas.receiver_placement,
                 antennas.kappa, region);
  // Past kappa R, J_m(kappa R) is below 1 / s_m, and a point source's coefficient is about the s_m
  // of its distance.
  const double size = antennas.kappa * region.radius;
  const int most =
      antennas.are_far() ? static_cast<int>(size + transition_zone(size, 12)) + 20 : kMaxOrder;
  Eigen::VectorXd decay = BesselScale(size, most).logarithms();
  if (!antennas.are_far()) {
    const double nearest = antennas.nearest_distance(region.center);
    decay -= BesselScale(antennas.kappa * nearest, most).logarithms();
  }
  int order = std::min(most, static_cast<int>(size) + 1);
  while (order < most && decay[order + 1] < -std::log(accuracy)) ++order;
  return order;
}

}  // namespace bornscope
