#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "model/far_field.h"
#include "model/region.h"
#include "model/sinogram.h"
#include "numerics/error.h"

namespace bornscope {

/// What an instrument gave at one wave number.
using Record = std::variant<FarField, Sinogram>;

enum class Scale {
  kAssumed,  ///< The values are taken as they are, but an odd size is pointed out.
  kKnown,
  kUnknown,  ///< They are too large by a factor that has to be found.
};

/// A measurement, with all that is known about it.
struct Recording {
  std::vector<Record> records;     ///< In any order.
  std::optional<Region> region{};  ///< Where the scatterer is expected. The unit disc by default.
  Scale scale = Scale::kAssumed;
  bool is_born = false;             ///< The data are known to hold no multiple scattering.
  bool was_raw = false;             ///< The fields went through `from_scattered`.
  std::vector<Warning> findings{};  ///< From reading and calibrating. They count for the verdict.
};

double kappa_of(const Record& record);

FarField far_field_of(Record record);

/// As it would have been read with the other time factor.
Recording with_other_time_factor(Recording recording);

}  // namespace bornscope
