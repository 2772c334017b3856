#include "diagnostics/inspection.h"

#include "diagnostics/examination.h"
#include "diagnostics/support_estimate.h"
#include "model/findings.h"

namespace bornscope {
namespace {

constexpr const char* kUnresolved =
    "The far field varies faster than its directions can follow, so the data do not show where "
    "the scatterer is. Give a small region around it, or use more directions.";

/// Runs a check, and notes its refusal as a warning. One without a code is about the region.
template <class Check>
bool passes(const Check& check, std::vector<Warning>& warnings) {
  try {
    check();
    return true;
  } catch (const InputError& error) {
    warnings.push_back(error.code.empty() ? finding(Code::kRoiUnfit, error.what())
                                          : Warning{error.code, error.what(), error.numbers});
    return false;
  }
}

Inspection inspect_complete(FarField field, const std::optional<Region>& region) {
  Diagnosis diagnosis(field, region.value_or(Region()));
  const Places wild = mend_wild_entries(field, diagnosis);
  Inspection found;
  found.reciprocity_defect = diagnosis.shells().reciprocity_defect();
  found.noise = diagnosis.noise_level();
  found.support = locate(field, diagnosis);
  found.strength = diagnosis.strength();
  found.warnings = region || !found.support
                       ? check_data(field, diagnosis, region.has_value())
                       : check_data(field, Diagnosis(field, *found.support), false);
  append(found.warnings, wild_entries_warning(wild, field));
  if (const auto& disc = region ? region : found.support) {
    found.directions_needed = directions_needed(field.kappa * disc->radius);
    found.directions_suffice =
        passes([&] { require_directions(field, disc->radius); }, found.warnings);
  } else if (diagnosis.has_signal()) {
    found.directions_suffice = false;
    found.warnings.push_back(finding(Code::kTooFewDirections, kUnresolved));
  }
  return found;
}

Inspection inspect_incomplete(const FarField& field, const Region& region) {
  Inspection found;
  const auto judge = [&] {
    const ExaminedData data = Examination(field, region).finish();
    found.noise = data.noise.value_or(0);
    found.strength = data.diagnosis.strength();
    found.warnings = data.warnings;
    found.directions_needed = directions_needed(field.kappa * region.radius);
    found.directions_suffice = field.fewest_directions() >= *found.directions_needed;
  };
  passes(judge, found.warnings);
  return found;
}

/// The support of the data's completion in the widest disc about the origin that they determine.
Region region_of_incomplete(const FarField& field) {
  constexpr double kMostKappaRadius = 64;  // A wider search would take many seconds.
  const Region trial{Point::Zero(),
                     widest_radius(field, {Point::Zero(), 0}, kMostKappaRadius / field.kappa)};
  if (trial.radius > 0) {
    const ExaminedData data = Examination(field, trial).finish();
    const FarField whole = far_field_of(data.diagnosis.coefficients(), field.kappa, trial.center);
    const std::optional<Region> support = locate(whole, data.diagnosis);
    if (!blames(data.warnings, kBlamesData | kBlamesRegion) && support &&
        support->center.norm() + support->radius / kSupportMargin < trial.radius) {
      return *support;
    }
  }
  throw InputError(finding(Code::kRoiNeeded,
                           "These antennas are too few, or too close, to show where the scatterer "
                           "is. Give the region's centre and radius."));
}

}  // namespace

Inspection inspect(const FarField& field, const std::optional<Region>& region, bool born_data) {
  validate(field);
  if (region) validate(*region);
  FarField live = field;
  const std::optional<Warning> dead = mask_dead_antennas(live);
  Inspection found = live.is_complete() ? inspect_complete(std::move(live), region)
                                        : inspect_incomplete(live, region.value_or(Region()));
  append(found.warnings, dead);
  if (!born_data) append(found.warnings, check_strength(found.strength));
  found.warnings = without_superseded(found.warnings);
  return found;
}

Region automatic_region(const FarField& field) {
  validate(field);
  if (!field.is_complete()) return region_of_incomplete(field);
  FarField mended = field;
  Diagnosis diagnosis(field, Region());
  mend_wild_entries(mended, diagnosis);
  const std::optional<Region> support = locate(mended, diagnosis);
  if (support) return *support;
  throw InputError(diagnosis.has_signal() ? finding(Code::kTooFewDirections, kUnresolved)
                                          : finding(Code::kNoSignal, kNoSignal));
}

}  // namespace bornscope
