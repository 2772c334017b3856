#pragma once

#include <optional>
#include <vector>

#include "inverse/diagnostics.h"

namespace bornscope {

/// Everything that can be read off a far field without reconstructing.
struct Inspection {
  double reciprocity_defect = 0;
  double noise = 0;
  std::optional<Region> support;
  /// For the region of interest if one was given, or else for the support. None if neither is known.
  std::optional<int> directions_needed;
  bool directions_suffice = true;
  Strength strength;
  std::vector<Warning> warnings;
};

/// Doubts are warnings here, even those that would stop a reconstruction in `region`.
Inspection inspect(const FarField& field, const std::optional<Region>& region = {});

/// A region of interest that just holds the scatterer. Throws if the data do not reveal one.
Region automatic_region(const FarField& field);

}  // namespace bornscope
