#include "inverse/newton/descent.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bornscope {

Descent::Descent(std::unique_ptr<DataFit> start, std::unique_ptr<StepRule> rule,
                 const DescentOptions& options)
    : fit_(std::move(start)),
      rule_(std::move(rule)),
      options_(options),
      objective_(objective(*fit_)) {
  if (fit_->residual().norm() <= options_.target) stop_ = StopReason::kDiscrepancy;
}

double Descent::objective(const DataFit& fit) const {
  return fit.residual().squaredNorm() / 2 + rule_->penalty(fit.contrast());
}

void Descent::advance() {
  switch (phase_) {
    case Phase::kLinearise:
      rule_->begin(*fit_, caution_);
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
  constexpr int kMaxHalvings = 4;
  auto trial = std::make_unique<DataFit>(rule_->proposal(std::ldexp(1, -halvings_)), fit_->terms());
  const double value = objective(*trial);
  const bool is_better = value < objective_;  // Not if it is NaN.
  if (!is_better && ++halvings_ <= kMaxHalvings) return;

  weak_steps_ = value < (1 - options_.least_gain) * objective_ ? 0 : weak_steps_ + 1;
  caution_ = halvings_ > 0 ? caution_ + 1 : std::max(caution_ - 1, 0);
  phase_ = Phase::kLinearise;
  if (is_better) {
    fit_ = std::move(trial);
    objective_ = value;
    ++steps_;
  }
  if (fit_->residual().norm() <= options_.target) {
    stop_ = StopReason::kDiscrepancy;
  } else if (weak_steps_ == 2) {
    stop_ = StopReason::kStagnation;
  } else if (steps_ == options_.max_steps) {
    stop_ = StopReason::kSteps;
  }
}

}  // namespace bornscope
