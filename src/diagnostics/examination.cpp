#include "diagnostics/examination.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnostics/convention_hints.h"
#include "diagnostics/geometry_hints.h"
#include "model/limits.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

/// Errors that vary smoothly from one receiver to the next may be waves from outside the region.
/// Below this level they would not harm the picture.
constexpr double kLeastSuspectLevel = 0.05;
/// They are such waves if a wider region leaves less than this share of them.
constexpr double kShareLeftByWiderRegion = 0.4;

/// Past this level they are no errors of an instrument, and must not pass as noise.
constexpr double kMostInstrumentError = 0.5;

double smooth_level(const Completion& fit) {
  return fit.noise * std::sqrt(1 - fit.white_share * fit.white_share);
}

/// The mean of a contrast shows in the forward peak alone, which is about pi / order wide.
std::optional<Warning> check_transmission(const FarField& field, const Region& region) {
  Eigen::ArrayXXd cosines = field.antennas().scattering_cosines(region.center);
  if (field.measured.size() > 0) cosines = (field.measured.array() != 0).select(cosines, -1);
  const double peak_width = kPi / essential_order(field.kappa * region.radius);
  if (cosines.maxCoeff() >= std::cos(peak_width)) return std::nullopt;
  return Warning{"no-transmission",
                 "No receiver stands opposite a source, so the data show edges, but not the values "
                 "between them. Expect an outline at best."};
}

Warning too_few_directions(const FarField& field, int needed) {
  return {"too-few-directions",
          message(field.values.rows(), " x ", field.values.cols(),
                  " directions do not determine the contrast at this kappa * R, which takes ",
                  needed, " of each. Expect artefacts, or shrink the region."),
          {{"needed", needed}}};
}

}  // namespace

double widest_radius(const FarField& field, const Region& region, double most) {
  constexpr double kUnknownsPerEntry = 0.6;
  constexpr double kClearance = 0.8;
  const auto entries = static_cast<double>((field.values.array() != 0.0).count());
  const double order = std::sqrt(kUnknownsPerEntry * entries / 2);  // T has 2 order^2 unknowns.
  double radius = std::min(most, kMaxKappaRadius / field.kappa);
  if (const Antennas antennas = field.antennas(); !antennas.are_far()) {
    radius = std::min(radius, kClearance * antennas.nearest_distance(region.center));
  }
  while (radius > region.radius && essential_order(field.kappa * radius) > order) {
    radius -= 1 / field.kappa;
  }
  return radius;
}

Examination::Examination(FarField field, const Region& region)
    : kappa_(field.kappa), region_(region), field_(std::move(field)) {
  validate(field_);
  validate(region);
  validate_kappa_radius(kappa_ * region.radius);
  append(warnings_, mask_dead_antennas(field_));
  const int needed = directions_needed(kappa_ * region.radius);
  is_resolved_ = field_.is_complete() && field_.fewest_directions() >= needed;
  if (!is_resolved_) {
    if (field_.is_complete()) warnings_.push_back(too_few_directions(field_, needed));
    if (!field_.is_complete()) append(warnings_, check_transmission(field_, region));
    add_round(0);
    return;
  }
  Diagnosis diagnosis(field_, region);
  wild_ = mend_wild_entries(field_, diagnosis);
  const double noise = diagnosis.noise_level();
  data_ = std::make_unique<ExaminedData>(
      ExaminedData{std::move(field_), std::move(diagnosis), false, noise});
  if (!wild_.empty()) data_->warnings.push_back(wild_entries_warning(wild_, data_->field));
}

/// Fits the entries, and goes round again without those that the fit shows to be wild.
void Examination::add_round(int round) {
  fit_ = start_completion(field_, region_);
  add_task(round == 0 ? 1 : 0, fit_);
  add_step([this, round] {
    completion_ = fit_->take_result();
    const Places found =
        round < kMostWildRounds
            ? find_wild_entries(completion_.entries, completion_.residual, completion_.noise_left)
            : Places();
    const auto go_on = [this, round, found] {
      if (found.empty()) return conclude(completion_);
      Mask tame = Mask::Ones(field_.values.rows(), field_.values.cols());
      tame.reshaped()(found).setZero();
      field_.keep_only(tame);
      wild_.insert(wild_.end(), found.begin(), found.end());
      add_round(round + 1);
    };
    // The forward peak of a scatterer outside the region looks wild too, so that is tried first.
    const bool is_suspect = smooth_level(completion_) > kLeastSuspectLevel;
    return is_suspect && (round == 0 || found.empty()) ? add_wider_fit(go_on) : go_on();
  });
}

void Examination::add_wider_fit(const std::function<void()>& otherwise) {
  constexpr double kMostGrowth = 3;  // The cost grows with it.
  const double radius = widest_radius(field_, region_, kMostGrowth * region_.radius);
  if (radius <= region_.radius) return otherwise();
  fit_ = start_completion(field_, {region_.center, radius});
  add_task(0, fit_);
  add_step([this, otherwise] {
    const Completion wider = fit_->take_result();
    if (!wider.noise_is_known ||
        smooth_level(wider) > kShareLeftByWiderRegion * smooth_level(completion_)) {
      return otherwise();
    }
    warnings_.push_back(
        {"roi-cuts-scatterer",
         "The data come from outside the region of interest, at least in part: a wider "
         "region explains them far better. Move or enlarge the region, and check kappa."});
    conclude(wider);
  });
}

void Examination::conclude(const Completion& errors) {
  if (field_.values.isZero(0)) warnings_.push_back({"no-signal", kNoSignal});
  append(warnings_, turned_sources_hint(field_));  // Only now, since a wild entry would sway it.
  if (!wild_.empty()) warnings_.push_back(wild_entries_warning(wild_, field_));
  data_ = std::make_unique<ExaminedData>(
      ExaminedData{std::move(field_), Diagnosis(completion_.field, region_), true, std::nullopt,
                   errors.white_share, std::move(warnings_)});
  // A fit colours the noise, and damps with it the weakest orders. That matters from 1% on.
  constexpr double kMostNoise = 0.01;
  data_->is_determined =
      completion_.is_determined && errors.noise_is_known && errors.noise < kMostNoise;
  if (data_->is_determined && data_->warnings.empty()) {
    data_->warnings = convention_hints(completion_.field, errors.noise);
  }
  check_scale(data_->diagnosis, data_->warnings);
  const auto entries = static_cast<double>((completion_.residual.array() != 0.0).count());
  data_->coverage = entries * (1 - completion_.noise_left) / std::pow(kappa_ * region_.radius, 2);
  // A complete far field was judged by its counts alone. Other data may have reasons for theirs.
  constexpr double kLeastCoverage = 0.3;
  const int needed = directions_needed(kappa_ * region_.radius);
  if (!data_->field.is_complete() && data_->coverage < kLeastCoverage &&
      4 * data_->field.fewest_directions() < needed) {
    data_->warnings.push_back(too_few_directions(data_->field, needed));
  }
  if (errors.noise_is_known) data_->noise = errors.noise;
  if (smooth_level(errors) <= kMostInstrumentError) return;

  const double share = smooth_level(errors) / std::hypot(1, errors.noise);
  data_->noise = errors.noise * errors.white_share / std::hypot(1, smooth_level(errors));
  data_->white_share = 1;
  data_->warnings.push_back(
      {"inconsistent-data",
       message("At kappa = ", kappa_, ", ", std::round(100 * share),
               "% of the data fits no scatterer in the region, and is not random noise. Check the "
               "region, kappa, where the antennas stand, and how the file counts its angles."),
       {{"share", share}}});
}

}  // namespace bornscope
