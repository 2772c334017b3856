#pragma once

#include <cstdint>

#include "numerics/types.h"

namespace bornscope {

/// [receiver, source]: 1 for the entries that exist.
using Mask = Eigen::Matrix<std::uint8_t, Eigen::Dynamic, Eigen::Dynamic>;

/// The unit vectors at the angles 2 pi l / count, as columns.
Eigen::Matrix2Xd unit_directions(int count);

/// Those angles themselves.
inline Eigen::VectorXd even_angles(int count) {
  return Eigen::VectorXd::LinSpaced(count + 1, 0, kTwoPi).head(count);
}

/// Where the sources or the receivers are, if not at the angles 2 pi l / count. At most one member
/// is filled, with an entry for each antenna.
struct Placement {
  Eigen::VectorXd angles{};      ///< In radians, in place of the even ones.
  Eigen::Matrix2Xd positions{};  ///< In place of angles and distance.

  [[nodiscard]] bool is_even() const { return angles.size() == 0 && positions.size() == 0; }
};

/// The waves that the sources emit or, by reciprocity, that the receivers would emit.
struct Emitters {
  /// Of travel where each wave passes the origin, as unit columns.
  Eigen::Matrix2Xd directions;
  /// Each wave is H_0(kappa |x - position|) / divisor. Empty for plane waves of amplitude 1.
  Eigen::Matrix2Xd positions;
  Complex divisor = 1;

  [[nodiscard]] int count() const { return static_cast<int>(directions.cols()); }
  [[nodiscard]] bool are_plane() const { return positions.size() == 0; }
  /// Those of `directions`, in radians.
  [[nodiscard]] Eigen::VectorXd angles() const;
  /// Of travel where each wave passes this point.
  [[nodiscard]] Eigen::Matrix2Xd directions_at(const Point& point) const;
  [[nodiscard]] Complex wave_at(int antenna, const Point& point, double kappa) const;
};

/// Where waves come from and where they are observed, as model/far_field.h describes.
struct Antennas {
  double kappa = 0;
  int receivers = 0;
  int sources = 0;
  double receiver_distance = 0;  ///< 0 for the far field, and with positions.
  double source_distance = 0;    ///< 0 for plane waves, and with positions.
  Placement receiver_placement{};
  Placement source_placement{};

  [[nodiscard]] Emitters source_waves() const;
  [[nodiscard]] Emitters receiver_waves() const;

  [[nodiscard]] bool are_far() const;
  [[nodiscard]] bool are_even() const {
    return receiver_placement.is_even() && source_placement.is_even();
  }

  /// From a point to the nearest position or ring of antennas, or 0 if all are far. It is negative
  /// outside a ring.
  [[nodiscard]] double nearest_distance(const Point& from = Point::Zero()) const;

  /// Whether u(xhat, d) = u(-d, -xhat) takes each entry of the matrix to another.
  [[nodiscard]] bool are_reciprocal() const {
    return are_even() && receivers == sources && sources % 2 == 0 &&
           receiver_distance == source_distance;
  }

  /// [receiver, source]: of the angle by which a wave is turned at this point.
  [[nodiscard]] Eigen::MatrixXd scattering_cosines(const Point& point = Point::Zero()) const;

  /// For each source, the receiver that stands in its place, or -1. Where either side is far, that
  /// is the one in the same direction from the origin.
  [[nodiscard]] Eigen::VectorXi own_receivers() const;

  /// Zero for those pairs. Throws if there are none.
  [[nodiscard]] Mask all_but_self_pairs() const;
};

/// Throws unless the counts, distances and placements are sound, and agree with each other.
void validate(const Antennas& antennas);

}  // namespace bornscope
