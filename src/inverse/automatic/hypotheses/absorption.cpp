// Where the antennas leave gaps, a real contrast can pass for an absorber by scattering into them.
// It then seldom reaches the noise, unless that is strong.
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_absorption(const Trial& best, const Inquiry& inquiry, Offers made) {
  const bool has_reached_noise = best.assessment().unexplained.maxCoeff() < kLowNoise &&
                                 best.result.noise < kStrongNoise && !best.assessment().is_speckle;
  if (made.on_data > 0 || !best.options.real || !inquiry.may_absorb ||
      (best.model.is_linear && !inquiry.is_born) || has_reached_noise)
    return {};
  Hypothesis complex = best.afresh();
  complex.options.real = false;
  return propose(std::move(complex));
}

}  // namespace bornscope
