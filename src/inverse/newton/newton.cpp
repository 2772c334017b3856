#include "inverse/newton/newton.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bornscope {
namespace {

Measurement checked(Measurement measurement, const NewtonOptions& options) {
  require(!measurement.empty(), "The measurement holds no far field.");
  validate(options.region);
  validate_grid(options.grid);
  require(options.max_steps > 0, "Newton's method needs at least one step.");
  for (const FarField& field : measurement) {
    validate(field);
    const double kappa_radius = field.kappa * options.region.radius;
    require(kappa_radius <= kMaxNewtonKappaRadius, "kappa * R = ", kappa_radius,
            " is past the limit of Newton's method, ", kMaxNewtonKappaRadius,
            ". Lower kappa, shrink the region or use a direct method.");
    validate_kappa_radius(kappa_radius);
  }
  std::stable_sort(measurement.begin(), measurement.end(),
                   [](const FarField& a, const FarField& b) { return a.kappa < b.kappa; });
  return measurement;
}

Bounds bounds_for(const NewtonOptions& options) {
  Bounds bounds;
  if (options.real) bounds.most.imag(0);
  if (!options.bounds) return bounds;
  const double least = options.bounds->x();
  const double most = options.bounds->y();
  require(least > -1 && least <= 0 && most >= 0 && least < most,
          "The bounds on Re q must hold the background 0 and exclude -1, as -0.5,2 does; ", least,
          ",", most, " does not.");
  bounds.least.real(least);
  bounds.most.real(most);
  return bounds;
}

bool resolves(const FarField& field, const Region& region) {
  return std::min(field.values.rows(), field.values.cols()) >=
         directions_needed(field.kappa * region.radius);
}

}  // namespace

NewtonReconstruction::NewtonReconstruction(Measurement measurement, const NewtonOptions& options)
    : measurement_(checked(std::move(measurement), options)),
      options_(options),
      settings_{newton_grid(measurement_.back().kappa * options.region.radius,
                            options.penalty == Penalty::kTotalVariation),
                bounds_for(options), options.max_steps},
      contrast_(Eigen::VectorXcd::Zero(settings_.grid.size())) {
  channels_.reserve(measurement_.size());  // Fits point into it.
  check_highest_wave_number();
  if (resolves(measurement_.front(), options.region)) {
    direct_ = std::make_unique<DirectReconstruction>(
        measurement_.front(), DirectOptions{.region = options.region,
                                            .triangular = {.noise = options.noise},
                                            .grid = 2 * settings_.grid.rings,
                                            .real = options.real});
  }
}

void NewtonReconstruction::check_highest_wave_number() {
  const FarField& field = measurement_.back();
  if (field.is_complete() && resolves(field, options_.region)) {
    const Diagnosis diagnosis(field, options_.region);
    warnings_ = check_data(field, diagnosis);
    const Strength strength = diagnosis.strength();
    if (strength.model == DataModel::kBorn && strength.norm > 0.1) options_.born_data = true;
  } else if (field.is_complete()) {
    warnings_.push_back(
        {"too-few-directions",
         message(field.values.rows(), " x ", field.values.cols(),
                 " directions do not determine the contrast at this kappa * R, which takes ",
                 directions_needed(field.kappa * options_.region.radius),
                 " of each. Expect artefacts, or shrink the region."),
         {{"needed", directions_needed(field.kappa * options_.region.radius)}}});
  }
  if (options_.born_data) {
    warnings_.push_back({"born-data",
                         "These are Born data, but Newton's method fits full multiple scattering. "
                         "Use a direct method, or full data."});
  }
}

Evaluation NewtonReconstruction::first_fit() {
  const Channel& channel = channels_.back();
  if (direct_) {
    const Image direct = std::exchange(direct_, nullptr)->take_result().contrast;
    const Eigen::VectorXcd start = settings_.grid.sample(direct).unaryExpr(settings_.bounds);
    Evaluation fit = fit_to(channel, start, settings_)(start);
    started_direct_ = fit.distance < channel.data.norm();
    if (started_direct_) return fit;
  }
  return fit_to(channel, contrast_, settings_)(contrast_);
}

void NewtonReconstruction::start_wave_number() {
  descent_ = nullptr;
  channels_.emplace_back(measurement_[channels_.size()], options_.region, options_.noise);
  descent_ = wave_number_stage(channels_.back(), first_fit(), contrast_, settings_);
  record();
}

void NewtonReconstruction::start_total_variation() {
  is_penalised_ = true;
  descent_ = nullptr;
  descent_ = total_variation_stage(channels_, contrast_, settings_);
}

bool NewtonReconstruction::advance() {
  if (direct_ && direct_->advance()) return true;
  if (descent_ && !descent_->stop()) {
    const int steps = descent_->steps();
    descent_->advance();
    if (descent_->steps() > steps) record();
  } else if (channels_.size() < measurement_.size()) {
    start_wave_number();
  } else if (options_.penalty == Penalty::kTotalVariation && !is_penalised_) {
    start_total_variation();
  } else {
    return false;
  }
  return true;
}

void NewtonReconstruction::record() {
  const Evaluation& fit = descent_->current();
  const Channel& channel = channels_.back();
  const double distance = std::hypot(fit.distance, channel.left_out);
  if (!std::isfinite(distance)) {
    throw ComputationError("The ring sweep broke down on this contrast. Give tighter bounds.");
  }
  const int step = history_.empty() ? 0 : history_.back().step + (descent_->steps() > 0 ? 1 : 0);
  history_.push_back({step, channel.kappa, channel.norm > 0 ? distance / channel.norm : 0});
  contrast_ = fit.contrast;
}

double NewtonReconstruction::progress() const {
  if (!descent_) return 0;
  // The number of steps is not known beforehand; a handful is usual.
  const double stages =
      static_cast<double>(measurement_.size()) + (options_.penalty == Penalty::kNone ? 0 : 1);
  const double done = static_cast<double>(channels_.size()) - (is_penalised_ ? 0 : 1);
  return (done + 1 - std::exp(-descent_->steps() / 4.0)) / stages;
}

Image NewtonReconstruction::picture() const {
  Image image = settings_.grid.picture(contrast_, options_.region, options_.grid);
  image.values = image.values.unaryExpr(settings_.bounds);
  return image;
}

std::optional<Warning> NewtonReconstruction::check_minimum() const {
  const Channel& channel = channels_.back();
  const double tolerable = std::hypot(2.5 * channel.noise, 0.04 * channel.data.norm());
  if (descent_->current().distance <= tolerable) return std::nullopt;
  const std::string levels =
      message("a misfit of ", to_text(100 * history_.back().misfit, 3),
              "%, far above the noise of ", std::round(1000 * channel.noise_level) / 10, "%");
  if (descent_->stop() == StopReason::kSteps) {
    return Warning{"unconverged", message("Newton's method ran out of steps at ", levels,
                                          ". Allow more steps, or add lower wave numbers.")};
  }
  return Warning{"wrong-minimum",
                 message("The fit stalled at ", levels,
                         ": this is likely a wrong local minimum. Add data at lower wave numbers",
                         options_.real ? ", and check that the contrast is real." : ".")};
}

NewtonResult NewtonReconstruction::take_result() {
  if (const auto warning = check_minimum()) warnings_.push_back(*warning);
  return {picture(),
          history_,
          descent_->stop().value_or(StopReason::kSteps),
          channels_.back().noise_level,
          started_direct_,
          warnings_};
}

}  // namespace bornscope
