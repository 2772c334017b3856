#include "inverse/newton/descent.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bornscope {

Descent::Descent(Operator equation, Evaluation start, std::unique_ptr<StepRule> rule,
                 const StoppingRule& stopping)
    : equation_(std::move(equation)),
      current_(std::move(start)),
      rule_(std::move(rule)),
      stopping_(stopping) {}

double Descent::objective(const Evaluation& at) const {
  return at.residual.squaredNorm() / 2 + rule_->penalty(at.contrast);
}

void Descent::advance() {
  switch (phase_) {
    case Phase::kLinearise:
      rule_->begin(current_, setbacks_);
      halvings_ = 0;
      phase_ = Phase::kSearch;
      break;
    case Phase::kSearch:
      if (!rule_->advance()) phase_ = Phase::kTry;
      break;
    case Phase::kTry:
      try_step();
  }
}

void Descent::try_step() {
  constexpr int kMaxHalvings = 4;  // A step of less than a sixteenth is not worth a sweep.
  Evaluation trial = equation_(rule_->proposal(std::ldexp(1, -halvings_)));
  const double before = objective(current_);
  const double after = objective(trial);
  const bool is_better = after < before;  // Not if it is NaN.
  if (!is_better && ++halvings_ <= kMaxHalvings) return;

  weak_steps_ = after < (1 - stopping_.least_gain) * before ? 0 : weak_steps_ + 1;
  setbacks_ = halvings_ > 0 ? setbacks_ + 1 : std::max(setbacks_ - 1, 0);
  phase_ = Phase::kLinearise;
  if (is_better) {
    current_ = std::move(trial);
    ++steps_;
  }
}

std::optional<StopReason> Descent::stop() const {
  if (current_.residual.norm() <= stopping_.target) return StopReason::kDiscrepancy;
  if (weak_steps_ == 2) return StopReason::kStagnation;
  if (steps_ == stopping_.max_steps) return StopReason::kSteps;
  return std::nullopt;
}

}  // namespace bornscope
