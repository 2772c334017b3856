// Where a real contrast leaves clearly more than the noise of a line detector, another focus or
// axis may explain the rest.
#include "inverse/automatic/focus.h"
#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_focus(const Trial& best, const Inquiry& inquiry, Offers made) {
  const double beyond_noise =
      std::hypot(best.result.noise / kSigmas,
                 std::min(kClearly * std::hypot(best.highest().foreign, kLowNoise), kCoarseError));
  if (made.on_data > 0 || !best.options.may_be_defocused || !inquiry.may_be_real ||
      best.model.is_linear || best.assessment().unexplained.maxCoeff() < beyond_noise)
    return {};
  Hypothesis real = best;
  real.options.real = true;
  real.options.may_be_defocused = false;
  real.handicap *= kClearly;
  return then(
      start_focusing(real.highest(), best.sketch(), real.options), [real](const Focus& focus) {
        Measurement fields;
        for (const FarField& field : real.fields)
          fields.push_back(refocused(field, focus.shift, focus.axis));
        Hypothesis focused = real.of(std::move(fields));
        focused.reasons.push_back(
            {"refocused", message("A real contrast explains the data far better with the "
                                  "detector's distance changed by ",
                                  to_text(focus.shift, 2), " and the axis moved by ",
                                  to_text(focus.axis, 2), ", so the picture is made that way.")});
        return focused;
      });
}

}  // namespace bornscope
