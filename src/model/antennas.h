#pragma once

#include <algorithm>

namespace bornscope {

/// Where waves come from and where they are observed, as model/far_field.h describes.
struct Antennas {
  double kappa = 0;
  int receivers = 0;
  int sources = 0;
  double receiver_distance = 0;  ///< 0 for the far field.
  double source_distance = 0;    ///< 0 for plane waves.

  [[nodiscard]] bool are_far() const { return receiver_distance == 0 && source_distance == 0; }

  /// The smaller of the distances that are finite, or 0 if neither is.
  [[nodiscard]] double nearest_distance() const {
    const auto [lesser, greater] = std::minmax(source_distance, receiver_distance);
    return lesser > 0 ? lesser : greater;
  }

  /// Whether u(xhat, d) = u(-d, -xhat) takes each entry of the matrix to another.
  [[nodiscard]] bool are_reciprocal() const {
    return receivers == sources && sources % 2 == 0 && receiver_distance == source_distance;
  }
};

}  // namespace bornscope
