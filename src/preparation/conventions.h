#pragma once

#include <cstdint>
#include <optional>

#include "model/far_field.h"

namespace bornscope {

/// The factor by which stored values differ from those that FarField defines.
enum class Normalisation : std::uint8_t {
  kPaper,                ///< 1.
  kWeighted,             ///< The quadrature weight pi / L, for 2L directions of incidence.
  kColtonKress,          ///< exp(i pi / 4) / sqrt(8 pi kappa).
  kColtonKressWeighted,  ///< Both.
};

/// How someone else's matrix differs from a FarField. The defaults mean no difference.
struct Conventions {
  Normalisation normalisation = Normalisation::kPaper;
  bool conjugated = false;       ///< The time factor is exp(+i omega t).
  bool transposed = false;       ///< Rows are incidence.
  double first_observation = 0;  ///< The angle of the first observation, in radians.
  double first_incidence = 0;
  bool clockwise = false;            ///< The angles fall from the first one on.
  bool incidence_is_source = false;  ///< Incidence is where the wave comes from, not where it goes.
  bool repeated_end = false;         ///< The last row and column repeat the first, a turn later.
  Complex scale = 1;                 ///< The stored values are too large by this factor.
  /// The rows cover these angles evenly, counted from each source's position, in radians.
  std::optional<Point> turning_arc{};
  /// If not, entries of a receiver in the source's place are missing. Where the columns are one
  /// entry short, they have been left out, and column l belongs to the source at the angle of l.
  bool self_pairs = true;
};

Complex normalisation_factor(Normalisation normalisation, double kappa, int incidences);

/// Undoes the conventions. Angles that fall between those of a FarField are reached by
/// trigonometric interpolation if the data resolve the scatterer and no entry is missing. Otherwise
/// the field keeps them. Antennas with positions stay where they are.
FarField to_canonical(FarField field, const Conventions& conventions);

}  // namespace bornscope
