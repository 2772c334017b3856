// A sinogram's phase may be offset or tilted as a whole, which draws rings round the axis.
#include "inverse/automatic/hypotheses.h"
#include "preparation/line_detector.h"

namespace bornscope {

Proposal propose_background(const Trial& best, const Inquiry& inquiry, Offers made) {
  // It reads the recording anew, so it goes before all else that changes the data.

  if (made.on_picture > 0 || made.on_data > 1 || !inquiry.options.may_be_defocused ||
      best.handicap > 1)
    return {};
  Recording recording = inquiry.recording;
  bool matters = false;
  for (Record& record : recording.records) {
    auto* sinogram = std::get_if<Sinogram>(&record);
    if (sinogram == nullptr) continue;
    const Sinogram old = std::exchange(*sinogram, without_background(*sinogram));
    matters |= !old.values.isApprox(sinogram->values, kClearly * kCoarseError);
  }
  if (!matters) return {};
  Hypothesis level = best;
  level.assume(finding(Code::kBackgroundPhase,
                       "The sinogram's background is not the incident wave alone. It was read off "
                       "the detector's ends, and removed."));
  return propose(std::move(level), std::move(recording));
}

}  // namespace bornscope
