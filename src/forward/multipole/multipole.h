#pragma once

#include <memory>
#include <optional>

#include "forward/common/solution.h"
#include "model/antennas.h"
#include "model/scene.h"
#include "numerics/task.h"

namespace bornscope {

/// Full data of disjoint discs: their Mie series, coupled by Graf's addition theorem. The orders
/// rise until the last ones no longer matter. Small problems start with the orders that give full
/// precision to discs well apart; `is_thorough` pursues it for close ones too, whatever the
/// tolerance. Throws if the scene is not of that kind, or too large.
std::unique_ptr<Task<Solution>> start_multipole(const Scene& scene, const Antennas& antennas,
                                                double tolerance, bool is_thorough);

/// About how many real operations that takes, or nothing if it would refuse the scene.
std::optional<double> multipole_work(const Scene& scene, const Antennas& antennas,
                                     double tolerance);

}  // namespace bornscope
