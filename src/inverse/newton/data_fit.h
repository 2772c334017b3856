#pragma once

#include <vector>

#include "inverse/newton/channel.h"
#include "inverse/newton/operator.h"
#include "inverse/newton/scattering_map.h"

namespace bornscope {

/// One wave number's part in a fit.
struct FitTerm {
  const Channel* channel;
  MapResolution resolution;
  double weight;  ///< Multiplies its residual.
};

/// Takes a contrast on a polar grid to its weighted data, term after term.
Operator data_fit(std::vector<FitTerm> terms);

}  // namespace bornscope
