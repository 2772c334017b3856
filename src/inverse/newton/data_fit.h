#pragma once

#include <vector>

#include "inverse/newton/channel.h"
#include "inverse/newton/operator.h"
#include "inverse/newton/scattering_map.h"

// The equations that Newton's method solves. Each takes a contrast on a polar grid.
namespace bornscope {

/// One wave number's part in a fit.
struct FitTerm {
  const Channel* channel;
  MapResolution resolution;
  double weight = 1;  ///< Multiplies its residual.
};

/// The weighted data, term after term.
Operator data_fit(std::vector<FitTerm> terms);

/// Far from the solution T_data - T swings with the phase, and leads into wrong minima. This puts
/// log(S_data S^-1) S / 2 in its place, with the logarithm of preparation/deflection.h. Near the
/// solution the two agree. What was not measured of S_data is taken from the model's S.
Operator deflection_fit(const FitTerm& term);

/// Born's approximation: the derivative at q = 0, in place of the ring sweep.
Operator born_fit(const FitTerm& term);

}  // namespace bornscope
