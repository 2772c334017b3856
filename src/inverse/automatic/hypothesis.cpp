#include "inverse/automatic/hypothesis.h"

#include <cmath>
#include <utility>

#include "inverse/selection.h"

namespace bornscope {

Hypothesis Hypothesis::afresh() const {
  Hypothesis other = *this;
  other.options.start.reset();
  other.start_reason.reset();
  return other;
}

Hypothesis Hypothesis::in(const Region& region) const {
  Hypothesis other = *this;
  other.options.region = region;
  return other.of(fields);
}

Hypothesis Hypothesis::of(Measurement others) const {
  Hypothesis other = afresh();
  other.fields = std::move(others);
  other.examinations = examine(other.fields, options.region);
  return other;
}

void Hypothesis::assume(const Warning& fault) {
  handicap *= square(kClearly);
  findings.push_back(fault);
}

bool Trial::has_stalled() const {
  return assessment().excess > 1 && !blames(result.warnings, kBlamesInput);
}

double Trial::score() const {
  const Assessment& found = assessment();
  if (must_explain && (!found.explains() || found.misfit > kMostMisfit)) return kInfinity;
  const double left = found.unexplained.square().mean();
  const double explained = std::max(1 / (1 + square(result.noise)) - left, square(kFineError));
  // Total variation alone would favour the faint picture that lacks a turn of phase.
  const double complexity =
      found.roughness * std::sqrt(found.size * options.region.radius) *
      (found.may_lack_a_turn() ? std::min(1 + 2 * kSigmas * found.moat, std::sqrt(kClearly)) : 1);
  return handicap * (options.real ? 1 : std::sqrt(kClearly)) * complexity *
         std::max(left, square(found.tolerance)) / explained;
}

Proposal propose(Hypothesis hypothesis) {
  struct Ready final : StagedTask<Hypothesis> {
    explicit Ready(Hypothesis made) : made(std::move(made)) {}
    Hypothesis take_result() override { return std::move(made); }
    Hypothesis made;
  };
  return std::make_unique<Ready>(std::move(hypothesis));
}

Proposal propose(Hypothesis hypothesis, Recording recording) {
  Selection same{.region = hypothesis.options.region};
  for (const FarField& field : hypothesis.fields) same.kappas.push_back(field.kappa);
  return then(start_selection(std::move(recording), same),
              [hypothesis = std::move(hypothesis)](Selected selected) {
                return hypothesis.of(std::move(selected.fields));
              });
}

}  // namespace bornscope
