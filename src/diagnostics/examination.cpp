#include "diagnostics/examination.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagnostics/convention_hints.h"
#include "model/findings.h"
#include "model/limits.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

/// The level of the errors that vary smoothly from one receiver to the next.
double smooth_level(const Completion& fit) {
  return fit.noise * std::sqrt(1 - fit.white_share * fit.white_share);
}

}  // namespace

std::optional<Region> ExaminedData::wider() const {
  for (const Warning& each : warnings) {
    const auto number = [&](const char* name) {
      return find_number(each.numbers, name).value_or(0);
    };
    if (number("radius") > 0) return Region{{number("x"), number("y")}, number("radius")};
  }
  return std::nullopt;
}

Region clear_region(const FarField& field, const Point& center, double most) {
  constexpr double kClearance = 0.8;
  const Antennas antennas = field.antennas();
  const double gap = antennas.are_far() ? kInfinity : antennas.nearest_distance(center);
  return {center, std::min({most, kClearance * gap, kMaxKappaRadius / field.kappa})};
}

double widest_radius(const FarField& field, const Region& region, double most) {
  constexpr double kUnknownsPerEntry = 0.6;
  const auto entries = static_cast<double>((field.values.array() != 0.0).count());
  const double order = std::sqrt(kUnknownsPerEntry * entries / 2);  // T has 2 order^2 unknowns.
  double radius = clear_region(field, region.center, most).radius;
  while (radius > region.radius && essential_order(field.kappa * radius) > order) {
    radius -= 1 / field.kappa;
  }
  return radius;
}

void require_scatterer(const ExaminedData& data) {
  if (const Warning* miss = first_of(data.warnings, Code::kRoiMissesScatterer))
    throw InputError(*miss);
}

Examination::Examination(ExaminedData data)
    : kappa_(data.field.kappa),
      region_(data.diagnosis.region()),
      is_resolved_(!data.is_completed),
      data_(std::move(data)) {}

Examination::Examination(FarField field, const Region& region)
    : kappa_(field.kappa), region_(region), field_(std::move(field)) {
  validate(field_);
  validate(region);
  validate_kappa_radius(kappa_ * region.radius);
  append(warnings_, mask_dead_antennas(field_));
  is_resolved_ = field_.is_complete() &&
                 field_.fewest_directions() >= directions_needed(kappa_ * region.radius);
  is_resolved_ ? conclude_resolved() : add_round(0);
}

void Examination::conclude_resolved() {
  Diagnosis diagnosis(field_, region_);
  wild_ = mend_wild_entries(field_, diagnosis);
  append(warnings_, wild_entries_warning(wild_, field_));
  append(warnings_, check_data(field_, diagnosis));
  const double noise = diagnosis.noise_level();
  data_ = ExaminedData{.field = std::move(field_),
                       .diagnosis = std::move(diagnosis),
                       .noise = noise,
                       .warnings = without_superseded(warnings_)};
}

/// Fits the entries, and goes round again without those that the fit shows to be wild.
void Examination::add_round(int round) {
  add_subtask(
      round == 0 ? 1 : 0, [this] { return start_completion(field_, region_); },
      [=, this](Completion fit) {
        completion_ = std::move(fit);
        const Places wild = round < kMostWildRounds
                                ? find_wild_entries(completion_.entries, completion_.residual,
                                                    completion_.noise_left)
                                : Places();
        // Smooth errors may be waves from outside the region. Their forward peak looks wild too, so
        // a wider region is tried first. Its cost grows with its size.
        constexpr double kMostGrowth = 3;
        const double smooth = smooth_level(completion_);
        const Region wide{region_.center,
                          widest_radius(field_, region_, kMostGrowth * region_.radius)};
        if (smooth <= kClearly * kCoarseError || wide.radius <= region_.radius ||
            (round > 0 && !wild.empty()))
          return leave_out(wild, round);
        add_subtask(
            0, [=, this] { return start_completion(field_, wide); },
            [=, this](const Completion& wider) {
              if (!wider.noise_is_known || square(kClearly) * smooth_level(wider) > smooth)
                return leave_out(wild, round);
              warnings_.push_back(finding(
                  Code::kRoiCutsScatterer,
                  "The data come from outside the region of interest, at least in part: a wider "
                  "region explains them far better. Move or enlarge the region, and check kappa.",
                  numbers_of(wide)));
              conclude(wider);
            });
      });
}

void Examination::leave_out(const Places& wild, int round) {
  if (wild.empty()) return conclude(completion_);
  Mask tame = Mask::Ones(field_.values.rows(), field_.values.cols());
  tame.reshaped()(wild).setZero();
  field_.keep_only(tame);
  wild_.insert(wild_.end(), wild.begin(), wild.end());
  add_round(round + 1);
}

void Examination::conclude(const Completion& errors) {
  const double smooth = smooth_level(errors);
  const auto entries = static_cast<double>((completion_.residual.array() != 0.0).count());
  // A fit colours the noise, and damps with it the weakest orders. So the noise must be low.
  ExaminedData data{
      .field = std::move(field_),
      .diagnosis = Diagnosis(completion_.field, region_),
      .is_completed = true,
      .foreign = smooth / std::hypot(1, errors.noise),
      .coverage = entries * (1 - completion_.noise_left) / square(kappa_ * region_.radius),
      .is_determined =
          completion_.is_determined && errors.noise_is_known && errors.noise < kLowNoise};
  if (errors.noise_is_known) data.noise = errors.noise * errors.white_share / std::hypot(1, smooth);

  const FarField& field = data.field;
  append(warnings_, check_coverage(data));
  if (field.values.isZero(0)) warnings_.push_back(finding(Code::kNoSignal, kNoSignal));
  append(warnings_, turned_sources_hint(field));  // Only now, since a wild entry would sway it.
  append(warnings_, wild_entries_warning(wild_, field));
  // The completion obeys the laws of energy only if it stands for the whole of the data.
  if (data.is_determined && !blames(warnings_, kBlamesInput | kBlamesAntennas | kBlamesAperture)) {
    append(warnings_, convention_hints(completion_.field, errors.noise));
  }
  append(warnings_, check_scale(field, data.diagnosis));
  if (smooth > kMostMisfit) {
    warnings_.push_back(finding(
        Code::kInconsistentData,
        message("At kappa = ", kappa_, ", ", std::round(100 * data.foreign),
                "% of the data fits no scatterer in the region, and is not random noise. Check the "
                "region, kappa, where the antennas stand, and how the file counts its angles."),
        {{"share", data.foreign}}));
  }
  data.warnings = without_superseded(warnings_);
  data_ = std::move(data);
}

}  // namespace bornscope
