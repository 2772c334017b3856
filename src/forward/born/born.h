#pragma once

#include <memory>

#include "forward/common/solution.h"
#include "model/antennas.h"
#include "model/far_field.h"
#include "model/scene.h"
#include "numerics/task.h"

namespace bornscope {

/// Born data: the incident wave stands in for the total field. Far fields are in closed form, but
/// for formulas. Those, and data at a finite distance, are integrated to the tolerance, which
/// applies to the `measured` entries.
std::unique_ptr<Task<Solution>> start_born(const Scene& scene, const Antennas& antennas,
                                           double tolerance, const Mask& measured = {});

}  // namespace bornscope
