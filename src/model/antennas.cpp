#include "model/antennas.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/limits.h"
#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

Eigen::VectorXd angles_of(const Eigen::Matrix2Xd& points) {
  return points.row(1).binaryExpr(points.row(0),
                                  [](double y, double x) { return std::atan2(y, x); });
}

/// A source's angle is that of its wave's travel, and a receiver's that of its place, so `sign` is
/// 1 for sources and -1 for receivers.
Emitters emitters_of(double kappa, int count, double distance, const Placement& placement,
                     double sign) {
  if (placement.positions.size() > 0) {
    const Eigen::VectorXd angles = angles_of(placement.positions);
    return {emitters_of(kappa, count, 0, {.angles = angles}, -1).directions, placement.positions,
            -4.0 * kI};
  }
  Emitters waves{unit_directions(count), {}};
  for (int l = 0; l < placement.angles.size(); ++l) {
    waves.directions.col(l) = Point(std::cos(placement.angles[l]), std::sin(placement.angles[l]));
  }
  waves.directions *= sign;
  if (distance == 0) return waves;
  waves.positions = -distance * waves.directions;
  waves.divisor = hankel_function(0, kappa * distance);
  return waves;
}

void validate_side(const char* name, int count, double distance, const Placement& placement) {
  const auto& [angles, positions] = placement;
  require(count >= 1 && count <= kMaxDirections, "There can be 1 to ", kMaxDirections,
          " directions, not ", count, ".");
  require(std::isfinite(distance) && distance >= 0, "The distance of the ", name,
          " must be positive, not ", distance, ".");
  require(positions.size() == 0 || (angles.size() == 0 && distance == 0), "The ", name,
          " have positions, and so can have no angles or distance as well.");
  const auto placed = static_cast<double>(angles.size() + positions.cols());
  require(placed == 0 || placed == count, "There are ", count, " ", name, ", but ", placed,
          " angles or positions for them. Give one for each.");
  require(angles.allFinite() && (positions.array().abs() < kMaxCoordinate).all(),
          "The angles and positions of the ", name, " must be finite numbers.");
}

}  // namespace

Eigen::Matrix2Xd unit_directions(int count) {
  Eigen::Matrix2Xd directions(2, count);
  for (int l = 0; l < count; ++l) {
    // Reducing to the nearest axis in integers keeps the angle's rounding small and symmetric.
    const int quarter = (8 * l + count) / (2 * count);
    const Complex unit =
        i_power(quarter) * std::polar(1.0, kPi / 2 * (4 * l - quarter * count) / count);
    directions.col(l) = Point(unit.real(), unit.imag());
  }
  return directions;
}

Eigen::VectorXd Emitters::angles() const { return angles_of(directions); }

Eigen::Matrix2Xd Emitters::directions_at(const Point& point) const {
  Eigen::Matrix2Xd arriving = directions;
  for (int l = 0; l < positions.cols(); ++l)
    arriving.col(l) = (point - positions.col(l)).normalized();
  return arriving;
}

Complex Emitters::wave_at(int antenna, const Point& point, double kappa) const {
  if (are_plane()) return std::polar(1.0, kappa * directions.col(antenna).dot(point));
  return hankel_function(0, kappa * (point - positions.col(antenna)).norm()) / divisor;
}

Emitters Antennas::source_waves() const {
  return emitters_of(kappa, sources, source_distance, source_placement, 1);
}

Emitters Antennas::receiver_waves() const {
  return emitters_of(kappa, receivers, receiver_distance, receiver_placement, -1);
}

bool Antennas::are_far() const {
  return receiver_distance == 0 && source_distance == 0 &&
         receiver_placement.positions.size() == 0 && source_placement.positions.size() == 0;
}

double Antennas::nearest_distance(const Point& from) const {
  if (are_far()) return 0;
  double nearest = std::numeric_limits<double>::infinity();
  for (const double ring : {source_distance, receiver_distance}) {
    if (ring > 0) nearest = std::min(nearest, ring - from.norm());
  }
  for (const Placement* placement : {&source_placement, &receiver_placement}) {
    for (const auto& position : placement->positions.colwise()) {
      nearest = std::min(nearest, (position - from).norm());
    }
  }
  return nearest;
}

Eigen::MatrixXd Antennas::scattering_cosines(const Point& point) const {
  const Eigen::Matrix2Xd sent = source_waves().directions_at(point);
  return -receiver_waves().directions_at(point).transpose().lazyProduct(sent);
}

Eigen::VectorXi Antennas::own_receivers() const {
  constexpr double kSamePlace = 1e-3;  // In radians of the wave's phase, or of the angle.
  const Emitters from = source_waves();
  const Emitters to = receiver_waves();
  const bool are_near = !from.are_plane() && !to.are_plane();
  const Eigen::Matrix2Xd source_places = are_near ? kappa * from.positions : from.directions;
  const Eigen::Matrix2Xd receiver_places = are_near ? kappa * to.positions : to.directions;
  Eigen::VectorXi own(sources);
  for (int source = 0; source < sources; ++source) {
    const double gap = (receiver_places.colwise() - source_places.col(source))
                           .colwise()
                           .norm()
                           .minCoeff(&own[source]);
    if (gap > kSamePlace) own[source] = -1;
  }
  return own;
}

Mask Antennas::all_but_self_pairs() const {
  const Eigen::VectorXi own = own_receivers();
  require(own.maxCoeff() >= 0,
          "No receiver stands in a source's place, so there are no self-pairs to leave out. Check "
          "where the antennas stand.");
  return Mask::NullaryExpr(receivers, sources, [&](Eigen::Index row, Eigen::Index column) {
    return own[column] != row;
  });
}

void validate(const Antennas& antennas) {
  validate_side("receivers", antennas.receivers, antennas.receiver_distance,
                antennas.receiver_placement);
  validate_side("sources", antennas.sources, antennas.source_distance, antennas.source_placement);
}

}  // namespace bornscope
