#include "inverse/newton/stages.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "inverse/newton/step_rule.h"

namespace bornscope {
namespace {

/// Times 1 / kappa. Sharper steps would answer the sweep's own error with ripples.
constexpr double kLeastBlur = 0.35;
/// That of a picture's coarse features.
constexpr double kCoarseBlur = 3;
/// Steps that remove less of the objective have stalled, in a stage that is slow by nature.
constexpr double kLeastSlowGain = 0.015;

/// The residual that the true contrast would leave, less the noise that any fit takes up.
double target_of(const Channel& channel, bool real) {
  constexpr double kMostTakenUp = 0.25;  // Few equations do not determine all those values.
  // The data determine about (kappa R)^2 values of the contrast, one for each half wavelength.
  const double values = square(channel.kappa_radius) * (real ? 0.5 : 1);
  const double taken_up = std::min(values / channel.equations, kMostTakenUp);
  return std::sqrt(square(channel.errors(kFineError)) - taken_up * square(channel.white_noise));
}

/// Foreign errors do not average out over the entries. So the contrast is held near an earlier one
/// wherever the data fix it no better than to twice their share of the whole.
double stiffness_of(const Channel& channel) {
  const double size = channel.data.norm();
  return size > 0 ? square(2 * channel.plateau() * channel.foreign / size) : 0;
}

/// Whether the noise is unknown, and the scatterer so weak that a coarse picture serves. Fine
/// detail would then only fit the noise.
bool is_kept_coarse(const Channel& channel) {
  return channel.noise_is_assumed && channel.strength < 1;
}

}  // namespace

Descent deflection_stage(const Channel& channel, const Unknown& unknown, StepBudget steps) {
  // The logarithm is right for small angles only, which belong to coarse features.
  constexpr double kShrinkage = 0.83;
  constexpr int kIterations = 4;  // It is too rough a guide to be worth more.
  constexpr double kNear = 0.25;  // A smaller correction no longer changes where a step leads.
  const double target = target_of(channel, unknown.is_real());
  const Blur blur{kCoarseBlur * std::pow(kShrinkage, steps.taken) / channel.kappa_radius,
                  kLeastBlur / channel.kappa_radius, kShrinkage};
  return {deflection_fit(unknown.term(channel)),
          unknown.contrast,
          truncated_step(unknown.grid(), unknown.bounds(), {kIterations}, blur, {unknown.earlier}),
          {.has_arrived =
               [=](const Evaluation& at) { return at.correction < kNear || at.distance <= target; },
           .least_gain = kLeastSlowGain,
           .patience = 3,
           .max_steps = 2 * steps.most / 3 - steps.taken}};  // The rest are for the next stage.
}

std::vector<FitTerm> whitened_terms(std::span<const Channel> channels, const Unknown& unknown) {
  std::vector<FitTerm> terms;
  for (const Channel& channel : channels) {
    const double errors = target_of(channel, unknown.is_real());
    terms.push_back(unknown.term(channel, errors > 0 ? 1 / errors : 1));
  }
  return terms;
}

Descent fitting_stage(Operator equation, const std::vector<FitTerm>& terms, const Unknown& unknown,
                      const Eigen::VectorXcd& anchor, StepBudget steps) {
  // Of the residual, in one step. More would trust the linearisation too far.
  constexpr double kShareToRemove = 0.7;
  // An iteration that removes less of the squared residual is fitting errors along directions that
  // the data hardly determine. So is one that removes less of the squared foreign errors.
  constexpr double kOfResidual = 0.01;
  constexpr double kOfForeign = 0.06;
  constexpr double kLeastGain = 0.1;
  double target = 0;
  double foreign = 0;
  double stiffness = 0;
  for (const auto& [channel, resolution, weight] : terms) {
    target = std::hypot(target, weight * target_of(*channel, unknown.is_real()));
    foreign = std::hypot(foreign, weight * channel->foreign);
    stiffness += weight * weight * stiffness_of(*channel);
  }
  const Channel& highest = *terms.back().channel;
  const bool is_coarse = is_kept_coarse(highest);
  const double blur = (is_coarse ? kCoarseBlur : kLeastBlur) / highest.kappa_radius;
  // Aiming just below the target keeps the last step from falling just short of it.
  const Truncation truncation{kMostIterations, kShareToRemove, std::sqrt(1 - kLeastGain) * target,
                              kOfForeign * square(foreign), is_coarse ? kOfForeign : kOfResidual};
  return {std::move(equation),
          unknown.contrast,
          truncated_step(unknown.grid(), unknown.bounds(), truncation, {blur, blur},
                         {anchor, stiffness}),
          {.has_arrived = [=](const Evaluation& at) { return at.misfit <= target; },
           .least_gain = kLeastGain,
           .patience = 2,
           .max_steps = steps.most - steps.taken}};
}

Descent total_variation_stage(std::span<const Channel> channels, const Unknown& unknown,
                              StepBudget steps) {
  // A complete far field holds all that lower wave numbers would add. Few views do not.
  const size_t count = std::min<size_t>(channels.back().is_reduced() ? 1 : 4, channels.size());
  std::vector<FitTerm> terms;
  double curvature = 0;
  for (const Channel& channel : channels.last(count)) {
    const double error = channel.errors(kLowNoise);
    const double weight = error > 0 ? std::sqrt(channel.equations) / error : 1;
    terms.push_back(unknown.term(channel, weight));
    curvature += std::pow(weight * channel.plateau(), 2);
  }
  // Each equation now has errors of size 1. Projected back, they are what a total variation with
  // the weight sqrt(curvature) just flattens; twice that leaves a margin.
  const double weight = 2 * std::sqrt(curvature);
  return {data_fit(std::move(terms)),
          unknown.contrast,
          total_variation_step(unknown.grid(), unknown.bounds(), weight, curvature),
          {.has_arrived = [](const Evaluation& /*at*/) { return false; },
           .least_gain = kLeastSlowGain,
           .patience = 2,
           .max_steps = steps.most - steps.taken}};
}

}  // namespace bornscope
