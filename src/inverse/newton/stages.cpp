#include "inverse/newton/stages.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "inverse/newton/step_rule.h"

namespace bornscope {
namespace {

/// Times 1 / kappa. Sharper steps would answer the sweep's own error with ripples.
constexpr double kLeastBlur = 0.35;
/// Of the residual, in one step. More would trust the linearisation too far.
constexpr double kShareToRemove = 0.7;
constexpr int kMostIterations = 20;
/// Two steps in a row that remove less of the objective have stalled.
constexpr double kLeastGain = 0.1;

/// Where the Born operator's singular values level off, on the scale of a channel.
double plateau_of(const Channel& channel) { return channel.kappa_radius / 4; }

/// The residual that the true contrast would leave, less the noise that any fit takes up.
double target_of(const Channel& channel, bool real) {
  constexpr double kSweepError = 2e-3;
  constexpr double kSystematicMargin = 1.03;  // For the scatter of its estimate.
  constexpr double kMostTakenUp = 0.25;       // Few equations do not determine all those values.
  // The data determine about (kappa R)^2 values of the contrast, one for each half wavelength.
  const double values = channel.kappa_radius * channel.kappa_radius * (real ? 0.5 : 1);
  const double taken_up = std::min(values / channel.equations, kMostTakenUp);
  return std::hypot(channel.white_noise * std::sqrt(1 - taken_up),
                    kSystematicMargin * channel.systematic_error,
                    kSweepError * channel.data.norm());
}

/// Systematic errors do not average out over the entries. So the contrast is held near an earlier
/// one wherever the data fix it no better than to twice their share of the whole.
double stiffness_of(const Channel& channel) {
  const double size = channel.data.norm();
  return size > 0 ? std::pow(2 * plateau_of(channel) * channel.systematic_error / size, 2) : 0;
}

double blur_for(const Channel& channel) {
  constexpr double kBlurForFewData = 2.5;
  return (channel.misfit_is_noise() ? kBlurForFewData : kLeastBlur) / channel.kappa_radius;
}

}  // namespace

Descent deflection_stage(const Channel& channel, const Unknown& unknown, StepBudget steps) {
  // The logarithm is right for small angles only, which belong to coarse features.
  constexpr double kFirstBlur = 3;
  constexpr double kShrinkage = 0.83;
  constexpr int kIterations = 4;  // It is too rough a guide to be worth more.
  constexpr double kNear = 0.25;  // A smaller correction no longer changes where a step leads.
  constexpr double kLeastGainWhileFar = 0.02;
  const double target = target_of(channel, unknown.is_real());
  const Blur blur{kFirstBlur * std::pow(kShrinkage, steps.taken) / channel.kappa_radius,
                  kLeastBlur / channel.kappa_radius, kShrinkage};
  return {deflection_fit(unknown.term(channel)),
          unknown.contrast,
          truncated_step(unknown.grid(), unknown.bounds(), {kIterations}, blur, {unknown.earlier}),
          {.has_arrived =
               [=](const Evaluation& at) { return at.correction < kNear || at.distance <= target; },
           .least_gain = kLeastGainWhileFar,
           .patience = 3,
           .max_steps = 2 * steps.most / 3 - steps.taken}};  // The rest are for the next stage.
}

Descent fitting_stage(Operator equation, const Channel& channel, const Unknown& unknown,
                      StepBudget steps) {
  // An iteration that removes less than these shares of the squared errors, or of the squared
  // residual, is fitting errors along directions that the data hardly determine.
  constexpr double kOfSystematic = 0.06;
  constexpr double kOfWhite = 0.01;
  constexpr double kOfResidual = 0.005;  // Unless all of it may be noise.
  const double target = target_of(channel, unknown.is_real());
  const Truncation truncation{
      .max_iterations = kMostIterations,
      .share_to_remove = kShareToRemove,
      .target = target,
      .least_gain = kOfSystematic * std::pow(channel.systematic_error, 2) +
                    kOfWhite * std::pow(channel.white_noise, 2),
      .least_share = channel.misfit_is_noise() ? kOfSystematic : kOfResidual};
  const double blur = blur_for(channel);
  return {std::move(equation),
          unknown.contrast,
          truncated_step(unknown.grid(), unknown.bounds(), truncation, {blur, blur},
                         {unknown.earlier, stiffness_of(channel)}),
          {.has_arrived = [=](const Evaluation& at) { return at.misfit <= target; },
           .least_gain = kLeastGain,
           .patience = 2,
           .max_steps = steps.most - steps.taken}};
}

Descent joint_stage(std::span<const Channel> channels, const Unknown& unknown, StepBudget steps) {
  constexpr size_t kMostWaveNumbers = 8;  // The fields of all are held at once.
  constexpr double kOfResidual = 0.03;    // The fit starts near the errors already.
  std::vector<FitTerm> terms;
  double stiffness = 0;
  for (const Channel& channel : channels.last(std::min(kMostWaveNumbers, channels.size()))) {
    const double errors = target_of(channel, unknown.is_real());
    terms.push_back(unknown.term(channel, errors > 0 ? 1 / errors : 1));
    stiffness += std::pow(terms.back().weight, 2) * stiffness_of(channel);
  }
  const double target = std::sqrt(terms.size());  // Each term now has errors of size 1.
  const double blur = blur_for(channels.back());
  return {data_fit(std::move(terms)),
          unknown.contrast,
          truncated_step(unknown.grid(), unknown.bounds(),
                         {kMostIterations, kShareToRemove, target, 0, kOfResidual}, {blur, blur},
                         {unknown.contrast, stiffness}),
          {.has_arrived = [=](const Evaluation& at) { return at.misfit <= target; },
           .least_gain = kLeastGain,
           .patience = 2,
           .max_steps = steps.most - steps.taken}};
}

Descent total_variation_stage(std::span<const Channel> channels, const Unknown& unknown,
                              StepBudget steps) {
  // A complete far field holds all that lower wave numbers would add. Few views do not.
  const size_t count = std::min<size_t>(channels.back().is_reduced() ? 1 : 4, channels.size());
  constexpr double kEdgeError = 0.01;  // Of the sweep, on a contrast with jumps.
  std::vector<FitTerm> terms;
  double curvature = 0;
  for (const Channel& channel : channels.last(count)) {
    const double error = std::hypot(channel.noise(), kEdgeError * channel.data.norm());
    const double weight = error > 0 ? std::sqrt(channel.equations) / error : 1;
    terms.push_back(unknown.term(channel, weight));
    curvature += std::pow(weight * plateau_of(channel), 2);
  }
  // Each equation now has errors of size 1. Projected back, they are what a total variation with
  // the weight sqrt(curvature) just flattens; twice that leaves a margin.
  const double weight = 2 * std::sqrt(curvature);
  return {data_fit(std::move(terms)),
          unknown.contrast,
          total_variation_step(unknown.grid(), unknown.bounds(), weight, curvature),
          {.has_arrived = [](const Evaluation& /*at*/) { return false; },
           .least_gain = 0.01,
           .patience = 2,
           .max_steps = steps.most - steps.taken}};
}

}  // namespace bornscope
