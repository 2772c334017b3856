#pragma once

#include <cstdint>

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
};

Complex normalisation_factor(Normalisation normalisation, double kappa, int incidences);

/// Undoes the conventions. Angles that fall between those of a FarField are reached by
/// trigonometric interpolation, which is refused if entries are missing.
FarField to_canonical(FarField field, const Conventions& conventions);

}  // namespace bornscope
