#include "inverse/inspection.h"

#include <algorithm>

namespace bornscope {
namespace {

constexpr const char* kUnresolved =
    "The far field varies faster than its directions can follow, so the data do not show where "
    "the scatterer is. Give a small region around it, or use more directions.";
constexpr const char* kNoSignal =
    "The data hold nothing but zeros or noise. Check that the right variable was read.";

}  // namespace

Inspection inspect(const FarField& field, const std::optional<Region>& region) {
  validate(field);
  if (region) validate(*region);
  const Diagnosis diagnosis(field, region.value_or(Region()));
  Inspection found;
  found.reciprocity_defect = diagnosis.shells().reciprocity_defect();
  found.noise = diagnosis.noise_level();
  found.support = locate(field, diagnosis);
  found.strength = diagnosis.strength();
  if (!diagnosis.has_signal()) {
    found.warnings.push_back({"no-signal", kNoSignal});
  } else if (!found.support) {
    found.directions_suffice = false;
    found.warnings.push_back({"too-few-directions", kUnresolved});
  }
  if (const auto& disc = region ? region : found.support) {
    found.directions_needed = directions_needed(field.kappa * disc->radius);
    try {
      require_directions(field, disc->radius);
    } catch (const InputError& error) {
      found.directions_suffice = false;
      found.warnings.push_back({"too-few-directions", error.what()});
    }
  }
  try {
    if (const auto warning = region ? check_region(field, diagnosis) : std::nullopt) {
      found.warnings.push_back(*warning);
    }
  } catch (const InputError& error) {
    found.warnings.push_back({"roi-misses-scatterer", error.what()});
  }
  if (const auto warning = check_strength(found.strength)) found.warnings.push_back(*warning);
  return found;
}

Region automatic_region(const FarField& field) {
  validate(field);
  const Diagnosis diagnosis(field, Region());
  const std::optional<Region> support = diagnosis.support();
  if (!support) throw InputError(diagnosis.has_signal() ? kUnresolved : kNoSignal);
  return *support;
}

}  // namespace bornscope
