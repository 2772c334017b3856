// A uniform disc over the place that the data come from leaves less to find than q = 0, where the
// scatterer is large and dense. It need only come within about a turn of the truth.
#include <algorithm>

#include "diagnostics/support_estimate.h"
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_filled(const Trial& best, const Inquiry& inquiry, Offers made) {
  const double turns = 0.5 + 0.25 * made.on_data;
  const double most = bounds_of(inquiry.options).most.real();
  if (turns > 1 || most == 0 || best.model.is_linear || !best.has_stalled() ||
      best.highest().diagnosis.strength().norm < 1)
    return {};

  const Diagnosis& diagnosis = best.examinations.front()->data().diagnosis;
  const Region& region = diagnosis.region();
  const FarField field = far_field_of(diagnosis.coefficients(), diagnosis.kappa(), region.center);
  const Region support = locate(field, diagnosis).value_or(region);
  const double radius = std::min(support.radius, region.radius) / kSupportMargin;
  const double index = 1 + turns * kPi / (diagnosis.kappa() * radius);

  Hypothesis filled = best;
  filled.options.real = inquiry.may_be_real;
  filled.options.bounds = Eigen::Vector2d(0, most);
  filled.options.start =
      rasterise({{Disc{support.center, radius, index * index - 1}}}, region, kSketchPixels);
  filled.start_reason = {"filled", "The fit did better from a uniform disc over the scatterer."};
  return propose(std::move(filled));
}

}  // namespace bornscope
