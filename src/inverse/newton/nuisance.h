#pragma once

#include <optional>

#include "inverse/newton/stages.h"
#include "numerics/task.h"

// Fits with one more unknown, a property of the instrument. It is eliminated by variable
// projection: each contrast is judged with the best value for it, and a change of the data that
// this value can make up for does not count (Kaufman, BIT 15, 1975).
namespace bornscope {

/// `derivative`, less its parts along these orthogonal changes, each with a real factor.
inline LinearMap without_parts_along(std::vector<Eigen::VectorXcd> changes,
                                     const LinearMap& derivative) {
  for (Eigen::VectorXcd& change : changes) change.normalize();
  const auto project = [changes](Eigen::VectorXcd x) {
    for (const Eigen::VectorXcd& unit : changes) x -= unit * unit.dot(x).real();
    return x;
  };
  return {[=](const Eigen::VectorXcd& h) { return project(derivative.apply(h)); },
          [=](const Eigen::VectorXcd& y) { return derivative.adjoint(project(y)); }};
}

/// What such fits share: one wave number's data, a real contrast, and descents on it.
template <class Result>
class NuisanceFit : public StagedTask<Result> {
 protected:
  static constexpr double kLowNoise = 0.01;  // A looser fit would leave the value where it is.

  NuisanceFit(const ExaminedData& data, const Bounds& bounds)
      : channel_(data, data.noise.value_or(kLowNoise)), unknown_(channel_.kappa_radius, bounds) {}

  /// Runs what `stage` makes, and makes it anew whenever the grid had to be refined.
  void add_descent(int most_steps, const std::function<Descent(StepBudget)>& stage) {
    this->add_step([this] { descent_.reset(); });
    this->add_stage(1, [=, this, steps = 0]() mutable -> std::optional<double> {
      if (!descent_) descent_.emplace(stage({steps, most_steps}));
      if (descent_->stop()) return std::nullopt;
      if (descent_->advance()) {
        ++steps;
        unknown_.contrast = descent_->current().contrast;
        if (unknown_.follow_wavelength(channel_.kappa_radius)) descent_.reset();
      }
      return 1.0 * steps / most_steps;
    });
  }

  Channel channel_;
  Unknown unknown_;

 private:
  std::optional<Descent> descent_;
};

}  // namespace bornscope
