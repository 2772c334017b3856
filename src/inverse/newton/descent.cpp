#include "inverse/newton/descent.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bornscope {

Descent::Descent(Operator equation, const Eigen::VectorXcd& start, std::unique_ptr<StepRule> rule,
                 StoppingRule stopping)
    : equation_(std::move(equation)),
      current_(equation_(start)),
      rule_(std::move(rule)),
      stopping_(std::move(stopping)) {}

double Descent::objective(const Evaluation& at) const {
  return at.misfit * at.misfit / 2 + rule_->penalty(at.contrast);
}

bool Descent::advance() {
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
      return try_step();
  }
  return false;
}

bool Descent::try_step() {
  constexpr int kMaxHalvings = 4;  // A step of less than a sixteenth is not worth a sweep.
  Evaluation trial = equation_(rule_->proposal(std::ldexp(1, -halvings_)));
  const double before = objective(current_);
  const double after = objective(trial);
  const bool is_better = after < before;  // Not if it is NaN.
  if (!is_better && ++halvings_ <= kMaxHalvings) return false;

  weak_steps_ = after < (1 - stopping_.least_gain) * before ? 0 : weak_steps_ + 1;
  setbacks_ = halvings_ > 0 ? setbacks_ + 1 : std::max(setbacks_ - 1, 0);
  phase_ = Phase::kLinearise;
  if (is_better) {
    current_ = std::move(trial);
    ++steps_;
  }
  return is_better;
}

std::optional<StopReason> Descent::stop() const {
  if (stopping_.has_arrived(current_)) return StopReason::kDiscrepancy;
  if (weak_steps_ == stopping_.patience) return StopReason::kStagnation;
  if (steps_ >= stopping_.max_steps) return StopReason::kSteps;
  return std::nullopt;
}

}  // namespace bornscope
