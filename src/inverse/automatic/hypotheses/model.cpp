// Born data or full data. The balance of energy tells them apart only in a complete far field, but
// a linear fit works for any.
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_full_model(const Trial& best, const Inquiry& inquiry, Offers /*made*/) {
  if (!best.model.is_linear || best.score() < kInfinity) return {};
  Hypothesis full = best;
  full.model.is_linear = full.must_explain = false;
  full.options.real = inquiry.may_be_real;
  return propose(std::move(full));
}

/// The shadow of any strong scatterer looks like absorption, so this comes last.
Proposal propose_born_model(const Trial& best, const Inquiry& inquiry, Offers made) {
  if (best.model.is_linear || best.assessment().explains()) return {};
  const std::optional<bool> real = inquiry.realness(made.on_data);
  if (!real) return {};
  Hypothesis born = best.afresh();
  born.model.is_linear = born.must_explain = true;
  born.options.real = *real;
  born.options.bounds = inquiry.options.bounds;
  return propose(std::move(born));
}

}  // namespace bornscope
