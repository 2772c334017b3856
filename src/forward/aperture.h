#pragma once

#include "model/far_field.h"

namespace bornscope {

/// The angles from `from` anticlockwise to `to`, both included, in degrees.
struct Arc {
  double from = 0;
  double to = 360;

  [[nodiscard]] bool contains(double degrees) const;
};

/// Which entries of a far field matrix exist.
struct Aperture {
  /// Of the receiver, counted from the source's position: 180 is forward scattering.
  Arc observation{};
  /// Of the direction in which the incident wave travels.
  Arc incidence{};
  bool self_pairs = true;  ///< An antenna receives while it emits.

  /// Empty if no entry is missing. Throws if all are.
  [[nodiscard]] Mask mask(const Antennas& antennas) const;
  [[nodiscard]] Mask mask(int rows, int columns) const { return mask(Antennas{1, rows, columns}); }
};

}  // namespace bornscope
