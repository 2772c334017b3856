#pragma once

#include <memory>
#include <optional>

#include "inverse/newton/operator.h"

// The regularised Gauss-Newton iteration for the least misfit(q)^2 / 2 + penalty(q):
//   1. Find the change h that minimises this with F(q + h) replaced by F(q) + F'(q) h.
//   2. Halve h until q + h lowers the true objective, and go there.
//   3. Ask the stopping rule whether to go on.
namespace bornscope {

/// A penalty, with its way to solve the linearised problem.
class StepRule {
 public:
  virtual ~StepRule() = default;

  [[nodiscard]] virtual double penalty(const Eigen::VectorXcd& contrast) const = 0;

  /// Starts the search for a step. `setbacks` counts recent steps that had to be halved.
  virtual void begin(const Evaluation& at, int setbacks) = 0;

  /// One iteration of the search; returns whether more are needed.
  virtual bool advance() = 0;

  /// The proposed contrast, `length` of the way there and within the bounds.
  [[nodiscard]] virtual Eigen::VectorXcd proposal(double length) const = 0;
};

enum class StopReason {
  kDiscrepancy,  ///< The residual is as small as the noise.
  kStagnation,
  kSteps,
};

struct StoppingRule {
  std::function<bool(const Evaluation&)> has_arrived;  ///< Ends with `kDiscrepancy`.
  double least_gain;  ///< A step that removes a smaller share of the objective is weak.
  int patience;       ///< So many weak steps in a row end with `kStagnation`.
  int max_steps;
};

class Descent {
 public:
  Descent(Operator equation, const Eigen::VectorXcd& start, std::unique_ptr<StepRule> rule,
          StoppingRule stopping);

  /// One iteration of the linear solver, or one trial of a step. Only while there is no `stop`.
  /// Returns whether the contrast has changed.
  bool advance();

  [[nodiscard]] const Evaluation& current() const { return current_; }
  [[nodiscard]] std::optional<StopReason> stop() const;

 private:
  enum class Phase { kLinearise, kSearch, kTry };

  [[nodiscard]] double objective(const Evaluation& at) const;
  bool try_step();

  Operator equation_;
  Evaluation current_;
  std::unique_ptr<StepRule> rule_;
  StoppingRule stopping_;
  Phase phase_ = Phase::kLinearise;
  int halvings_ = 0;
  int setbacks_ = 0;
  int steps_ = 0;
  int weak_steps_ = 0;
};

}  // namespace bornscope
