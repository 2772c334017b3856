// Most scatterers are denser than their background, and most wrong minima are not.
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_positive(const Trial& best, const Inquiry& inquiry, Offers made) {
  const Bounds bounds = bounds_of(best.options);
  const std::optional<bool> real = inquiry.realness(made.on_data);
  if (!real || !(best.has_stalled() || best.assessment().is_speckle) || best.model.is_linear ||
      bounds.least.real() == 0 || bounds.most.real() == 0)
    return {};
  Hypothesis positive = best.afresh();
  positive.options.real = *real;
  positive.options.bounds = Eigen::Vector2d(0, bounds.most.real());
  return propose(std::move(positive));
}

}  // namespace bornscope
