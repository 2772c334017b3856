#pragma once

#include <memory>
#include <optional>

#include "inverse/newton/step_rule.h"

namespace bornscope {

enum class StopReason {
  kDiscrepancy,  ///< The residual is as small as the noise.
  kStagnation,
  kSteps,
};

struct DescentOptions {
  double target;      ///< The residual at which to stop; 0 for none.
  double least_gain;  ///< The share of the objective that two steps in a row must remove.
  int max_steps;
};

/// Gauss-Newton steps on one objective. A step is halved until it lowers the objective.
class Descent {
 public:
  Descent(std::unique_ptr<DataFit> start, std::unique_ptr<StepRule> rule,
          const DescentOptions& options);

  /// One iteration of the linear solver, or one trial of a step. Only while there is no `stop`.
  void advance();

  [[nodiscard]] const DataFit& fit() const { return *fit_; }
  [[nodiscard]] int steps() const { return steps_; }
  [[nodiscard]] std::optional<StopReason> stop() const { return stop_; }

 private:
  enum class Phase { kLinearise, kSearch, kTry };

  [[nodiscard]] double objective(const DataFit& fit) const;
  void try_step();

  std::unique_ptr<DataFit> fit_;
  std::unique_ptr<StepRule> rule_;
  DescentOptions options_;
  double objective_;
  Phase phase_ = Phase::kLinearise;
  int halvings_ = 0;
  int caution_ = 0;
  int steps_ = 0;
  int weak_steps_ = 0;
  std::optional<StopReason> stop_;
};

}  // namespace bornscope
