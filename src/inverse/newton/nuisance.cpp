#include "inverse/newton/nuisance.h"

#include <algorithm>
#include <utility>

#include "inverse/newton/step_rule.h"

namespace bornscope {

Operator with_nuisances(Operator equation, const FitTerm& term, Patterns patterns) {
  if (patterns.empty()) return equation;
  return [equation = std::move(equation), term,
          patterns = std::move(patterns)](const Eigen::VectorXcd& contrast) {
    Evaluation at = equation(contrast);
    const Eigen::VectorXcd data = term.weight * term.channel->data;
    const Eigen::ArrayXcd model = data - at.residual;
    at.nuisances.setZero(static_cast<Eigen::Index>(patterns.size()));
    if (model.isZero(0)) return at;

    Eigen::ArrayXcd factors = Eigen::ArrayXcd::Ones(data.size());
    std::vector<Eigen::VectorXcd> effects(patterns.size());
    for (int iteration = 0; iteration < kMostIterations; ++iteration) {
      for (int k = 0; k < at.nuisances.size(); ++k) {
        const Eigen::VectorXcd fitted = factors * model;
        effects[k] = patterns[k] * fitted.array();
        // A Gauss-Newton step, but none that changes the model by more than its size.
        const double most = fitted.norm() / effects[k].norm();
        const double step = std::clamp(
            effects[k].dot(data - fitted).real() / effects[k].squaredNorm(), -most, most);
        at.nuisances[k] += step;
        factors *= (step * patterns[k]).exp();
      }
    }
    const auto project = [effects](Eigen::VectorXcd x) {
      for (const auto& effect : effects)
        x -= effect * (effect.dot(x).real() / effect.squaredNorm());
      return x;
    };
    const LinearMap plain = at.derivative;
    at.derivative = {
        [=](const Eigen::VectorXcd& h) { return project(factors * plain.apply(h).array()); },
        [=](const Eigen::VectorXcd& y) {
          return plain.adjoint(factors.conjugate() * project(y).array());
        }};
    at.residual = data.array() - factors * model;
    at.misfit = at.residual.norm();
    at.distance = at.misfit / term.weight;
    return at;
  };
}

}  // namespace bornscope
