#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "diagnostics/optical_theorem.h"
#include "numerics/task.h"
#include "preparation/recording.h"

// Which wave numbers of a recording a method works on, in which region, and at which scale.
namespace bornscope {

struct Selection {
  std::vector<double> kappas{};    ///< All by default.
  std::optional<Region> region{};  ///< The recording's own by default.
  bool estimates_region = false;   ///< From the data, in place of that default.
};

/// What the method needs of a selection.
struct Needs {
  bool highest_only = false;  ///< One wave number.
  bool any_region = false;    ///< A region that can be used, where none was given. It will mend it.
};

struct Selected {
  Measurement fields;  ///< Ascending, and to scale.
  Region region;
  bool region_is_default = false;  ///< It was neither given nor found.
  std::vector<ScaleEstimate>
      scales{};  ///< If the scale was unknown, one for each chosen wave number.
  std::vector<Warning>
      findings{};  ///< About the scale, and those of the recording that bear on the verdict.
};

/// Where the wanted wave numbers stand among those present, in ascending order of kappa. A rounded
/// value will do, and none stands for all. Throws if one is absent.
std::vector<size_t> choose_wave_numbers(const std::vector<double>& present,
                                        const std::vector<double>& wanted);

std::unique_ptr<Task<Selected>> start_selection(Recording recording, const Selection& selection,
                                                Needs needs = {});

}  // namespace bornscope
