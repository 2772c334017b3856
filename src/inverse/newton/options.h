#pragma once

#include <optional>

#include "inverse/newton/bounds.h"
#include "model/image.h"

namespace bornscope {

enum class Penalty { kNone, kTotalVariation };

struct NewtonOptions {
  Region region{};
  int grid = 256;
  bool real = false;
  bool born_data = false;         ///< The data are known to hold no multiple scattering.
  std::optional<double> noise{};  ///< The noise level; estimated from the data by default.
  Penalty penalty = Penalty::kNone;
  std::optional<Eigen::Vector2d> bounds{};  ///< The least and the greatest Re q.
  int max_steps = 30;                       ///< For each wave number, and for the penalty.
  std::optional<Image> start{};   ///< A picture of the region to start from, in place of the usual.
  bool may_be_defocused = false;  ///< For `auto`: the data come from a line detector.
};

/// Throws unless the grid, the steps, the noise and the bounds are sound.
void validate(const NewtonOptions& options);

Bounds bounds_of(const NewtonOptions& options);

}  // namespace bornscope
