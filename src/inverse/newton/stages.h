#pragma once

#include <span>

#include "inverse/newton/data_fit.h"
#include "inverse/newton/step_rule.h"

// What Newton's method minimises at each stage, and how finely. Every weight comes from the data.
namespace bornscope {

/// The data resolve half a wavelength. A penalty can make edges sharper, and gets a finer grid.
PolarGrid newton_grid(double kappa_radius, bool sharpens_edges);

/// What all stages share.
struct StageSettings {
  PolarGrid grid;
  Bounds bounds;
  int max_steps;
};

/// The equation of one wave number, discretised for the waves inside `contrast`.
Operator fit_to(const Channel& channel, const Eigen::VectorXcd& contrast,
                const StageSettings& settings);

/// Fits one wave number from `start`, until the residual is as small as the noise. The noisier the
/// data, the closer it stays to `earlier`, the result of the lower wave numbers.
std::unique_ptr<Descent> wave_number_stage(const Channel& channel, Evaluation start,
                                           const Eigen::VectorXcd& earlier,
                                           const StageSettings& settings);

/// Minimises the misfit at the highest wave numbers plus the total variation.
std::unique_ptr<Descent> total_variation_stage(std::span<const Channel> channels,
                                               const Eigen::VectorXcd& contrast,
                                               const StageSettings& settings);

}  // namespace bornscope
