#include "inverse/common/prepared_data.h"

#include <algorithm>
#include <utility>

#include "model/findings.h"
#include "preparation/deflection.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

/// On random scenes, the correction's own error is about a third at this bending.
constexpr double kMostBending = 2;

void correct(PreparedData& data) {
  constexpr double kShareLeftOut = 1e-6;
  const Diagnosis& raw = data.diagnosis;
  const int order = std::min({raw.shells().signal_band(raw.noise_variance(), kShareLeftOut) + 1,
                              essential_order(raw.kappa() * raw.region().radius),
                              raw.coefficients().max_order()});
  Linearised linearised = linearise(raw.coefficients(), order, raw.noise_variance());
  data.diagnosis = raw.with(std::move(linearised.coefficients));
  data.is_corrected = true;
  // The phase shift times the coarse turn is the sine of a ray's deflection. The correction loses
  // track as that nears 1, however smooth the scatterer. So that turn is scaled to reach the
  // greatest bending there.
  constexpr double kMostSine = 0.85;
  const double turn =
      std::max(linearised.fine_turn, linearised.coarse_turn * kMostBending / kMostSine);
  data.bending = data.diagnosis.strength().norm * turn;
}

std::optional<Warning> check_correction(const Strength& strength, double bending, bool born_data) {
  if (born_data || is_clearly_born(strength)) {
    return finding(Code::kBornData,
                   "These are Born data. They hold no multiple scattering, and correcting for it "
                   "spoils them.");
  }
  if (bending <= kMostBending) return std::nullopt;
  return finding(Code::kRaysBend,
                 "The scatterer bends or reflects the waves too much for the deflection "
                 "correction. Expect strong parts to come out faint, and edges out of place.",
                 {{"bending", bending}});
}

}  // namespace

PreparedData prepare(const ExaminedData& data, const PreparationOptions& options) {
  require_scatterer(data);
  PreparedData prepared{.diagnosis = data.diagnosis,
                        .noise = options.noise.value_or(data.noise.value_or(0)),
                        .strength = data.diagnosis.strength(),
                        .is_completed = data.is_completed,
                        .is_estimated = !data.is_determined,
                        .warnings = data.warnings,
                        .foreign = data.foreign};
  if (prepared.is_estimated) {
    prepared.warnings.push_back(
        finding(Code::kEstimatedCoefficients,
                "The data are not a complete far field, so this direct method works "
                "from a regularised estimate of its coefficients."));
  }
  const Strength& strength = prepared.strength;
  if (options.linearisation == Linearisation::kDeflection) {
    correct(prepared);
    append(prepared.warnings, check_correction(strength, prepared.bending, options.born_data));
  } else if (!options.born_data) {
    append(prepared.warnings, check_strength(strength));
  }
  return prepared;
}

}  // namespace bornscope
