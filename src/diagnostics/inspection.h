#pragma once

#include <optional>
#include <vector>

#include "diagnostics/diagnosis.h"

namespace bornscope {

/// Everything that can be read off a far field without reconstructing.
struct Inspection {
  std::optional<double> reciprocity_defect;  ///< For complete data.
  double noise = 0;
  std::optional<Region> support;
  /// For the region of interest if one was given, or else for the support. None if neither is
  /// known.
  std::optional<int> directions_needed;
  bool directions_suffice = true;
  Strength strength;
  std::vector<Warning> warnings;
};

/// Every finding is a warning here, even one that would stop a reconstruction in `region`. Data
/// that are not a complete far field are judged by their completion in the region, the unit disc by
/// default. `born_data` says that they are known to hold no multiple scattering.
Inspection inspect(const FarField& field, const std::optional<Region>& region = {},
                   bool born_data = false);

/// A region of interest that just holds the scatterer. Throws if the data do not reveal one.
Region automatic_region(const FarField& field);

}  // namespace bornscope
