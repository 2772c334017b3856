// Few data can be fitted by speckle all over a large region. The scatterer still stands out from
// it, and a region round that has far fewer unknowns.
#include <cstdlib>
#include <vector>

#include "diagnostics/support_estimate.h"
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_tighter_region(const Trial& best, const Inquiry& /*inquiry*/, Offers made) {
  const double coverage = best.highest().coverage * static_cast<double>(best.fields.size());
  if (coverage > kClearly || 2 * best.assessment().roughness < kSpeckle) return {};
  const Region& region = best.options.region;
  const double detail = 2 / best.fields.back().kappa;
  const PolarGrid grid{kSketchPixels / 2, 2 * kSketchPixels};
  const Image sizes = grid.picture(
      grid.blur(grid.sample(best.sketch()), detail / region.radius).cwiseAbs(), region, grid.rings);
  // A low level keeps faint parts, and each higher one clears more speckle.
  double radius = region.radius;
  for (int level = 1; level <= 3; ++level) {
    const double least = level * kFaint * sizes.values.real().maxCoeff();
    std::vector<Region> parts;
    for (int pixel = 0; pixel < sizes.values.size(); ++pixel) {
      const auto [column, row] = std::div(pixel, sizes.grid());
      if (sizes.values(pixel).real() > least) parts.push_back({sizes.pixel_center(row, column), 0});
    }
    Region tight = enclosing_region(parts);
    tight.radius = kSupportMargin * tight.radius + detail;
    if (kSupportMargin * tight.radius > radius) continue;
    if (made.on_picture-- == 0) return propose(best.in(tight));
    radius = tight.radius;
  }
  return {};
}

}  // namespace bornscope
