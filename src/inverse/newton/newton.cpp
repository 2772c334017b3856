#include "inverse/newton/newton.h"

#include <algorithm>
#include <cmath>
#include <utility>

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

NewtonReconstruction::NewtonReconstruction(Measurement measurement, const NewtonOptions& options)
    : NewtonReconstruction(
          examine(within_limit(std::move(measurement), options.region), options.region), options) {}

NewtonReconstruction::NewtonReconstruction(Examinations examinations, NewtonOptions options,
                                           FitModel model)
    : examinations_(std::move(examinations)),
      options_(std::move(options)),
      model_(std::move(model)),
      unknown_(examinations_.front()->kappa() * options_.region.radius, bounds_of(options_)) {
  validate(options_);
  if (model_.is_linear) examinations_ = {examinations_.back()};
  channels_.reserve(examinations_.size());  // Fits point into it.
  if (examinations_.back()->is_done()) require_scatterer(examinations_.back()->data());

  for (auto& examination : examinations_) {
    add_task(examination->is_done() ? 0.01 : 0.3, examination);
    add_step([this, &examination] {
      const ExaminedData& data = examination->data();
      // A loose fit would leave the nuisances where they are.
      const bool needs_close_fit = !model_.nuisances.empty() && !data.noise && !options_.noise;
      channels_.emplace_back(data, needs_close_fit ? kLowNoise : options_.noise);
      unknown_.follow_wavelength(channels_.back().kappa_radius);
      unknown_.earlier = unknown_.contrast;
    });
    if (!model_.is_linear) {
      if (examination == examinations_.front()) add_start();
      add_descent(0.4, false,
                  [this] { return deflection_stage(channels_.back(), unknown_, budget()); });
    }
    add_descent(0.6, true, [this] { return fit_highest(1, unknown_.earlier); });
    add_step([this] {
      distances_.push_back(descent_->current().distance);
      stage_steps_ = 0;
    });
  }
  if (options_.penalty == Penalty::kTotalVariation && !model_.is_linear) {
    add_step([this] { unknown_.refine_for_edges(channels_.back().kappa_radius); });
    add_descent(1, true, [this] { return total_variation_stage(channels_, unknown_, budget()); });
  } else if (examinations_.size() > 1 && !examinations_.back()->is_resolved()) {
    // With few views each wave number knows something that the others do not, and their errors
    // average out.
    constexpr size_t kMostAtOnce = 8;  // The fields of all are held in memory.
    add_descent(0.5, true, [this] { return fit_highest(kMostAtOnce, unknown_.contrast); });
  }
  add_assessment();
}

Descent NewtonReconstruction::fit_highest(size_t count, const Eigen::VectorXcd& anchor) const {
  const auto terms =
      whitened_terms(std::span(channels_).last(std::min(count, channels_.size())), unknown_);
  const Operator equation = model_.is_linear ? born_fit(terms.back()) : data_fit(terms);
  return fitting_stage(with_nuisances(equation, terms.back(), model_.nuisances), terms, unknown_,
                       anchor, budget());
}

/// The corrected direct picture saves the first steps. A poor one would lead astray.
void NewtonReconstruction::add_start() {
  if (options_.start) {
    add_step([this] { unknown_.assign(*options_.start, channels_.front().kappa_radius); });
    return;
  }
  add_subtask(
      0.1,
      [this] {
        return std::make_unique<DirectReconstruction>(
            examinations_.front(), DirectOptions{.region = options_.region,
                                                 .grid = 2 * unknown_.grid().rings,
                                                 .real = options_.real,
                                                 .linearisation = Linearisation::kDeflection});
      },
      [this](const DirectResult& direct) {
        const Channel& channel = channels_.front();
        Unknown start = unknown_;
        start.assign(direct.contrast, channel.kappa_radius);
        started_direct_ = start.distance_from(channel) < kMostMisfit * channel.data.norm();
        if (started_direct_) unknown_ = start;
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

/// Holds the final picture against the data of each wave number.
void NewtonReconstruction::add_assessment() {
  add_step([this] {
    assessment_.stop = descent_->stop().value_or(StopReason::kSteps);
    assessment_.nuisances = descent_->current().nuisances;
    // A last stage gives up some of the fit for a better picture, and that is no sign of failure.
    distances_.back() = std::min(distances_.back(), descent_->current().distance);
    descent_.reset();
  });
  add_loop(0.05, static_cast<int>(examinations_.size()) - 1,
           [this](int k) { distances_[k] = unknown_.distance_from(channels_[k]); });
  add_step([this] {
    assess(channels_, distances_, unknown_, assessment_);
    if (model_.is_linear) assessment_.turns = 0;  // A linear fit has one minimum.
    // A fit that has come down to the foreign errors has not reached the noise.
    const Channel& highest = channels_.back();
    if (assessment_.stop == StopReason::kDiscrepancy &&
        highest.foreign > std::hypot(highest.white_noise, kLowNoise * highest.norm))
      assessment_.stop = StopReason::kStagnation;
  });
}

Eigen::MatrixXcd NewtonReconstruction::predicted(size_t k, bool is_linear) const {
  const Eigen::VectorXcd& contrast = unknown_.contrast;
  const auto map =
      ScatteringMap::at(contrast * (is_linear ? 0.0 : 1.0), unknown_.term(channels_[k]).resolution);
  const Sampling sampling(examinations_[k]->data().field, options_.region, channels_[k].order);
  return sampling.values(sampling.apply(is_linear ? map->derivative(contrast) : map->t_matrix()));
}

std::vector<Warning> NewtonReconstruction::findings() const {
  std::vector<Warning> found;
  for (const auto& examination : examinations_) append(found, examination->data().warnings);
  const ExaminedData& data = examinations_.back()->data();
  // Other errors can look like waves from outside, but those make a picture reach the rim.
  if (data.is_completed && assessment_.rim < kFaint) withdraw(found, Code::kRoiCutsScatterer);
  if (!model_.is_linear &&
      (options_.born_data || (!data.is_completed && is_clearly_born(data.diagnosis.strength())))) {
    found.push_back(
        finding(Code::kBornData,
                "These are Born data, but Newton's method fits full multiple scattering. "
                "Use a direct method, or full data."));
  }
  append(found, judge_fit(assessment_, channels_.back(), data, options_, model_.has_rivals));
  return found;
}

NewtonResult NewtonReconstruction::take_result() {
  const Channel& channel = channels_.back();
  return {.contrast = picture(),
          .history = history_,
          .stop = assessment_.stop,
          .noise = channel.noise_level,
          .started_direct = started_direct_,
          .warnings = without_superseded(findings()),
          .noise_is_assumed = channel.noise_is_assumed,
          .excess = assessment_.excess,
          .phase_shift = assessment_.phase_shift.real()};
}

}  // namespace bornscope
