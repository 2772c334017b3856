#include "inverse/newton/newton.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnostics/phase_shift.h"

namespace bornscope {
namespace {

Measurement within_limit(Measurement measurement, const Region& region) {
  validate(region);
  for (const FarField& field : measurement) {
    validate(field);
    const double kappa_radius = field.kappa * region.radius;
    require(kappa_radius <= kMaxNewtonKappaRadius, "kappa * R = ", kappa_radius,
            " is past the limit of Newton's method, ", kMaxNewtonKappaRadius,
            ". Lower kappa, shrink the region or use a direct method.");
  }
  return measurement;
}

}  // namespace

Examinations examine(Measurement measurement, const Region& region) {
  require(!measurement.empty(), "The measurement holds no far field.");
  Examinations examinations;
  for (FarField& field : measurement) {
    examinations.push_back(std::make_shared<Examination>(std::move(field), region));
  }
  std::stable_sort(examinations.begin(), examinations.end(),
                   [](const auto& a, const auto& b) { return a->kappa() < b->kappa(); });
  return examinations;
}

void validate(const NewtonOptions& options) {
  validate_grid(options.grid);
  require(options.max_steps > 0, "Newton's method needs at least one step.");
  if (!options.bounds) return;
  const double least = options.bounds->x();
  const double most = options.bounds->y();
  require(least > -1 && least <= 0 && most >= 0 && least < most,
          "The bounds on Re q must hold the background 0 and exclude -1, as -0.5 and 2 do; ", least,
          " and ", most, " do not.");
}

Bounds bounds_of(const NewtonOptions& options) {
  Bounds bounds;
  if (options.real) bounds.most.imag(0);
  if (options.bounds) {
    bounds.least.real(options.bounds->x());
    bounds.most.real(options.bounds->y());
  }
  return bounds;
}

NewtonReconstruction::NewtonReconstruction(Measurement measurement, const NewtonOptions& options)
    : NewtonReconstruction(
          examine(within_limit(std::move(measurement), options.region), options.region), options) {}

NewtonReconstruction::NewtonReconstruction(Examinations examinations, NewtonOptions options)
    : examinations_(std::move(examinations)),
      options_(std::move(options)),
      unknown_(examinations_.front()->kappa() * options_.region.radius, bounds_of(options_)) {
  validate(options_);
  channels_.reserve(examinations_.size());  // Fits point into it.
  check_highest_wave_number();

  for (auto& examination : examinations_) {
    add_task(examination->is_done() ? 0.01 : 0.3, examination);
    add_step([this, &examination] { begin_wave_number(examination->data()); });
    if (examination == examinations_.front()) add_start();
    add_descent(0.4, false,
                [this] { return deflection_stage(channels_.back(), unknown_, budget()); });
    add_descent(0.6, true, [this] {
      const Channel& channel = channels_.back();
      return fitting_stage(data_fit({unknown_.term(channel)}), channel, unknown_, budget());
    });
  }
  // The last stage gives up some of this fit for a better picture, and that is no sign of failure.
  add_step([this] { closest_ = descent_->current().distance; });
  if (options_.penalty == Penalty::kTotalVariation) {
    add_step([this] {
      stage_steps_ = 0;
      unknown_.refine_for_edges(channels_.back().kappa_radius);
    });
    add_descent(1, true, [this] { return total_variation_stage(channels_, unknown_, budget()); });
  } else if (examinations_.size() > 1 && !examinations_.back()->is_resolved()) {
    add_step([this] { stage_steps_ = 0; });
    add_descent(0.5, true, [this] { return joint_stage(channels_, unknown_, budget()); });
  }
}

void NewtonReconstruction::check_highest_wave_number() {
  const Examination& highest = *examinations_.back();
  if (highest.is_resolved()) {
    const ExaminedData& data = highest.data();
    warnings_ = check_data(data.field, data.diagnosis);
    if (is_clearly_born(data.diagnosis.strength())) options_.born_data = true;
  }
  if (options_.born_data) {
    warnings_.push_back({"born-data",
                         "These are Born data, but Newton's method fits full multiple scattering. "
                         "Use a direct method, or full data."});
  }
}

void NewtonReconstruction::begin_wave_number(const ExaminedData& data) {
  descent_.reset();
  stage_steps_ = 0;
  // Each wave number has its own wild entries. Of other doubts, the highest one speaks for all.
  for (const Warning& warning : data.warnings) {
    if (warning.code != "wild-entries") {
      std::erase_if(warnings_, [&](const Warning& other) { return other.code == warning.code; });
    }
    warnings_.push_back(warning);
  }
  unknown_.follow_wavelength(channels_.emplace_back(data, options_.noise).kappa_radius);
  unknown_.earlier = unknown_.contrast;
}

/// The corrected direct picture saves the first steps. A poor one would lead astray.
void NewtonReconstruction::add_start() {
  if (options_.start) {
    add_step([this] { unknown_.assign(*options_.start, channels_.front().kappa_radius); });
    return;
  }
  add_step([this] {
    direct_ = std::make_unique<DirectReconstruction>(
        examinations_.front(), DirectOptions{.region = options_.region,
                                             .grid = 2 * unknown_.grid().rings,
                                             .real = options_.real,
                                             .linearisation = Linearisation::kDeflection});
  });
  add_task(0.1, direct_);
  add_step([this] {
    const double kMostDistance = 0.5;  // Of that of q = 0.
    const Channel& channel = channels_.front();
    const Unknown zero = unknown_;
    unknown_.assign(std::exchange(direct_, nullptr)->take_result().contrast, channel.kappa_radius);
    const double distance = data_fit({unknown_.term(channel)})(unknown_.contrast).distance;
    started_direct_ = distance < kMostDistance * channel.data.norm();
    if (!started_direct_) unknown_ = zero;
  });
}

void NewtonReconstruction::add_descent(double share, bool is_near,
                                       const std::function<Descent()>& stage) {
  add_step([this] { descent_.reset(); });
  add_stage(share, [=, this, done = 0.0]() mutable -> std::optional<double> {
    if (!descent_) {
      descent_.emplace(stage());
      if (history_.empty() || history_.back().kappa < channels_.back().kappa) record(0, is_near);
    } else if (descent_->stop()) {
      return std::nullopt;
    } else if (descent_->advance()) {
      record(1, is_near);
      done += (1 - done) / 4;  // The number of steps is not known beforehand; a handful is usual.
      if (unknown_.follow_wavelength(channels_.back().kappa_radius)) descent_.reset();
    }
    return done;
  });
}

void NewtonReconstruction::record(int steps, bool is_near) {
  const Evaluation& at = descent_->current();
  const Channel& channel = channels_.back();
  if (!std::isfinite(at.distance)) {
    throw ComputationError("The ring sweep broke down on this contrast. Give tighter bounds.");
  }
  stage_steps_ += steps;
  const int step = (history_.empty() ? 0 : history_.back().step) + steps;
  history_.push_back({step, channel.kappa, channel.misfit(at.distance), is_near});
  unknown_.contrast = at.contrast;
}

FitOutcome NewtonReconstruction::outcome_with(Complex phase) const {
  constexpr double kClearlyMore = 1.2;
  constexpr double kNegligibleNoise = 0.01;
  const Channel& channel = channels_.back();
  const ExaminedData& data = examinations_.back()->data();
  const double distance = descent_->current().distance;
  const auto touches = [&](double bound) {
    return bound != 0 && (unknown_.contrast.real().array() == bound).any();
  };
  return {.distance = excess_of(channel, closest_) <= 1 ? std::min(closest_, distance) : distance,
          .phase_shift = phase * channels_.front().kappa / channel.kappa,
          .index = unknown_.index(),

          .is_lossless = data.is_completed
                             ? std::nullopt
                             : std::optional(data.diagnosis.is_lossless(options_.born_data)),
          .stop = descent_->stop().value_or(StopReason::kSteps),
          .wave_numbers = static_cast<int>(channels_.size()),
          .coverage = data.coverage,

          .input_is_blamed = blames_the_input(warnings_),
          .noise_is_understated =
              options_.noise && data.noise > kClearlyMore * *options_.noise + kNegligibleNoise,
          .is_at_bound =
              options_.bounds && (touches(options_.bounds->x()) || touches(options_.bounds->y())),
          .real = options_.real};
}

NewtonResult NewtonReconstruction::take_result() {
  constexpr int kPixelsForPhase = 96;
  const Channel& channel = channels_.back();
  const Complex phase = phase_shift(picture(kPixelsForPhase), channel.kappa);
  const FitOutcome outcome = outcome_with(phase);
  append(warnings_, judge_fit(channel, outcome));
  return {.contrast = picture(),
          .history = history_,
          .stop = outcome.stop,
          .noise = channel.noise_level,
          .started_direct = started_direct_,
          .warnings = warnings_,
          .noise_is_assumed = channel.noise_is_assumed,
          .excess = excess_of(channel, outcome.distance),
          .phase_shift = phase.real()};
}

}  // namespace bornscope
