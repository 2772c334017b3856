#include "inverse/newton/stages.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/fft.h"

namespace bornscope {
namespace {

/// Where the Born operator's singular values level off, on the scale of a channel.
double plateau_of(const Channel& channel) { return channel.kappa_radius / 4; }

FitTerm term_for(const Channel& channel, const Eigen::VectorXcd& contrast,
                 const StageSettings& settings, double weight) {
  // Inside the scatterer waves are shorter, and reach higher orders.
  const double index = std::clamp(std::sqrt(1 + contrast.real().maxCoeff()), 1.15, 2.0);
  const int inner_order = std::min(static_cast<int>(index * channel.kappa_radius) + 8, 200);
  const bool real = settings.bounds.most.imag() == 0;
  return {
      &channel, {settings.grid, channel.kappa_radius, channel.order, inner_order, real}, weight};
}

}  // namespace

PolarGrid newton_grid(double kappa_radius, bool sharpens_edges) {
  int rings = static_cast<int>(1.3 * kappa_radius) + 24;
  if (sharpens_edges) rings = std::max(rings, std::min(5 * rings / 2, 128));
  return {rings, fast_fft_size(4 * rings)};
}

Operator fit_to(const Channel& channel, const Eigen::VectorXcd& contrast,
                const StageSettings& settings) {
  return data_fit({term_for(channel, contrast, settings, 1)});
}

std::unique_ptr<Descent> wave_number_stage(const Channel& channel, Evaluation start,
                                           const Eigen::VectorXcd& earlier,
                                           const StageSettings& settings) {
  constexpr double kSweepError = 2e-3;
  Operator equation = fit_to(channel, start.contrast, settings);
  const double size = channel.data.norm();
  const double target = std::hypot(1.03 * channel.noise, kSweepError * size);
  // The errors of real measurements are mostly systematic: they do not average out over the
  // entries, so they are weighed by their share of the whole.
  const double damping = size > 0 ? 2 * plateau_of(channel) * channel.noise / size : 0;
  return std::make_unique<Descent>(
      std::move(equation), std::move(start),
      truncated_step(settings.grid, settings.bounds, target, {earlier, damping * damping}),
      StoppingRule{.target = target, .least_gain = 0.1, .max_steps = settings.max_steps});
}

std::unique_ptr<Descent> total_variation_stage(std::span<const Channel> channels,
                                               const Eigen::VectorXcd& contrast,
                                               const StageSettings& settings) {
  // A complete far field holds all that lower wave numbers would add. Few views do not.
  const size_t count = std::min<size_t>(channels.back().is_reduced() ? 1 : 4, channels.size());
  constexpr double kEdgeError = 0.01;  // Of the sweep, on a contrast with jumps.
  std::vector<FitTerm> terms;
  double curvature = 0;
  for (const Channel& channel : channels.last(count)) {
    const double error = std::hypot(channel.noise, kEdgeError * channel.data.norm());
    const double weight = error > 0 ? std::sqrt(channel.equations) / error : 1;
    terms.push_back(term_for(channel, contrast, settings, weight));
    curvature += std::pow(weight * plateau_of(channel), 2);
  }
  // Each equation now has errors of size 1. Projected back, they are what a total variation with
  // the weight sqrt(curvature) just flattens; twice that leaves a margin.
  const double weight = 2 * std::sqrt(curvature);
  const Operator equation = data_fit(std::move(terms));
  return std::make_unique<Descent>(
      equation, equation(contrast),
      total_variation_step(settings.grid, settings.bounds, weight, curvature),
      StoppingRule{.target = 0, .least_gain = 0.01, .max_steps = settings.max_steps});
}

}  // namespace bornscope
