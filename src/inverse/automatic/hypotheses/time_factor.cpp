// The data may have the other time factor. Where they are complete and precise, the laws of energy
// have said so already. Elsewhere only a fit of the conjugated data can.
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_time_factor(const Trial& best, const Inquiry& inquiry, Offers made) {
  // Absorption can make up for much of it.
  const Assessment& fit = best.assessment();
  const bool is_suspect =
      !fit.is_settled() || (!best.options.real && fit.unexplained.maxCoeff() > kStrongNoise);
  if (made.on_data > 0 || !is_suspect || best.handicap > 1 || !best.highest().is_completed ||
      blames(best.result.warnings, kBlamesReading))
    return {};
  Hypothesis other = best;
  other.options.real = inquiry.may_be_real;
  other.options.bounds = inquiry.options.bounds;
  other.assume(finding(Code::kLikelyTimeFactor,
                       "The data seem to have the other time factor: a picture explains them far "
                       "better once they are conjugated."));
  return propose(std::move(other), with_other_time_factor(inquiry.recording));
}

}  // namespace bornscope
