#pragma once

#include <memory>

#include "forward/solution.h"
#include "model/antennas.h"
#include "model/scene.h"
#include "numerics/task.h"

namespace bornscope {

/// Born data: the incident wave stands in for the total field.
std::unique_ptr<Task<Solution>> start_born(const Scene& scene, const Antennas& antennas,
                                           double tolerance);

}  // namespace bornscope
