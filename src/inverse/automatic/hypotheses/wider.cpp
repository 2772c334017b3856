// A region that cuts the scatterer, be it only a faint skirt, leaves a picture that reaches its
// rim.
#include <algorithm>

#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_wider_region(const Trial& best, const Inquiry& inquiry, Offers made) {
  const ExaminedData& data = best.highest();
  const Region& region = best.options.region;
  const Assessment& fit = best.assessment();
  const bool seems_cut = fit.rim > kFaint && data.coverage > 1 &&
                         fit.unexplained.maxCoeff() > std::max(kLowNoise, fit.tolerance / kClearly);
  if (made.on_data > 0 || inquiry.region_is_given ||
      !(seems_cut || blames(best.result.warnings, kBlamesRegion)))
    return {};
  Region wide = data.wider().value_or(Region{region.center, kClearly * region.radius});
  // Complete data must keep the directions that resolve the region.
  const double most =
      data.is_completed
          ? kMaxNewtonKappaRadius
          : std::min<double>(kMaxNewtonKappaRadius, data.diagnosis.coefficients().max_order());
  wide = clear_region(data.field, wide.center, std::min(wide.radius, most / data.field.kappa));
  if (wide.radius <= 0 || region.encloses(wide)) return {};
  Hypothesis wider = best.in(wide);
  wider.handicap *= kClearly;
  wider.must_explain = true;  // More room brings any fit nearer.
  return propose(std::move(wider));
}

}  // namespace bornscope
