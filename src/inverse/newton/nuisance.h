#pragma once

#include <vector>

#include "inverse/newton/data_fit.h"

namespace bornscope {

/// How further unknowns t_k, which are properties of the instrument, change a channel's data: they
/// multiply each entry by exp(sum of t_k patterns[k]). The t_k are real.
using Patterns = std::vector<Eigen::ArrayXcd>;

/// The term's equation with those unknowns, whose effects must be about orthogonal.
///
/// They are eliminated by variable projection: each contrast is judged with the best values for it,
/// and a change of the data that they can make up for does not count (Kaufman, BIT 15, 1975).
Operator with_nuisances(Operator equation, const FitTerm& term, Patterns patterns);

}  // namespace bornscope
