// Whether a fit can be trusted. The limits were chosen on random scenes, and the benchmark's survey
// judges them on others.
#include <algorithm>
#include <cmath>
#include <string>

#include "inverse/newton/assessment.h"

namespace bornscope {
namespace {

std::string percent(double share) { return message(std::round(1000 * share) / 10, "%"); }

/// Why a picture that explains the data may still be the wrong one, if it may.
const char* ambiguity_of(const Assessment& fit, const Channel& channel, const ExaminedData& data,
                         const NewtonOptions& options, bool has_moat) {
  // Many entries together see below the noise of one.
  const bool is_wall = fit.range.x() == Bounds().least.real() && fit.phase_shift.imag() > 1;
  if (is_wall || std::exp(-fit.phase_shift.imag()) < std::max(kLowNoise, channel.noise_level / 3)) {
    return "the scatterer absorbs nearly all of the waves that enter it, or reflects them. So the "
           "data show its outline, and hardly its inside. Longer waves would go deeper.";
  }
  if (fit.is_speckle) {
    return "it is mostly speckle or ripples, and other such pictures would fit as well. A tighter "
           "region, more antennas or less noise would settle it.";
  }
  // Wrong minima appear early where the entries are few, and are then rough. A start carries one
  // turn further if it ends close to the data, and otherwise has only found another such minimum.
  const bool is_loose = data.coverage < 1 && kClearly * fit.roughness > kSpeckle;
  const bool is_close = fit.unexplained.maxCoeff() < std::min(2 * fit.tolerance, kCoarseError);
  const double safe_turns = (is_loose ? 0.5 : 2) + (options.start ? (is_close ? 1 : -1) : 0);
  if (!has_moat && (fit.turns < safe_turns || !fit.is_dense())) return nullptr;
  return "they may not determine so strong a scatterer: one that shifts the phase by a whole turn "
         "more or less can fit as well. More antennas, less noise or a lower wave number would "
         "settle it.";
}

}  // namespace

std::vector<Warning> judge_fit(const Assessment& fit, const Channel& channel,
                               const ExaminedData& data, const NewtonOptions& options,
                               bool has_rivals) {
  const auto touches = [&](int side) {
    return options.bounds && (*options.bounds)[side] != 0 &&
           (*options.bounds)[side] == fit.range[side];
  };
  const bool is_understated = options.noise && data.noise > kClearly * *options.noise + kLowNoise;
  const bool loses_energy = !data.is_completed && !data.diagnosis.is_lossless(options.born_data);
  // A moat that no rival has put to the test is a doubt, and with a misfit beside it a wrong
  // minimum.
  const bool has_moat = !has_rivals && fit.may_lack_a_turn() && fit.unexplained.size() == 1;
  const bool is_short = has_moat && fit.unexplained[0] > fit.tolerance;
  const bool explains = !is_short && (is_understated ? fit.is_settled() : fit.explains());
  Numbers numbers{{"misfit", fit.misfit},
                  {"noise", channel.noise_level},
                  {"phaseShift", kTwoPi * fit.turns},
                  {"waveNumbers", fit.unexplained.size()},
                  {"stalled", !explains}};
  if (!data.is_completed) numbers.emplace_back("lossless", !loses_energy);
  if (is_understated) numbers.emplace_back("noiseIsUnderstated", 1);
  if (touches(0) || touches(1)) numbers.emplace_back("atBound", 1);

  // Complete data that obey reciprocity and conserve energy are hardly at fault themselves.
  const bool are_sound = !data.is_completed && !loses_energy && channel.foreign == 0;
  Code code = Code::kUnexplained;
  std::string cause =
      "The cause is unknown. Check kappa, the region, the antennas and the calibration.";
  if (is_understated) {
    cause = "The data show more noise than was stated.";
  } else if (touches(0) || touches(1)) {
    cause = "The picture presses against its bounds, which may be too tight.";
  } else if (options.real && loses_energy) {
    cause = "The data lose energy, which no real contrast explains.";
  } else if (fit.excess > 1 && fit.stop == StopReason::kSteps) {
    code = Code::kUnconverged;
    cause = "Newton's method ran out of steps.";
  } else if ((fit.excess > 1 || is_short) && channel.strength > kClearly &&
             (are_sound || fit.may_lack_a_turn())) {
    code = Code::kWrongMinimum;
    cause =
        message("This is likely a wrong local minimum. ",
                fit.unexplained.size() == 1
                    ? "One wave number may not determine so strong a scatterer. Bounds on its "
                      "contrast can help, and so would measuring at a lower one."
                    : "Wave numbers that start lower, or lie closer together, would lead past it.");
  } else if (fit.seems_cut) {
    cause = "The picture is strong on the region's rim, so the scatterer may reach beyond it.";
  }

  std::vector<Warning> found;
  if (!explains) {
    found.push_back(finding(code,
                            message("The fit leaves ", percent(fit.unexplained.maxCoeff()),
                                    " of the data unexplained, beyond ",
                                    channel.noise_is_assumed ? "an assumed" : "the", " noise of ",
                                    percent(channel.noise_level), ". ", cause),
                            numbers));
  } else if (const char* why = ambiguity_of(fit, channel, data, options, has_moat)) {
    found.push_back(
        finding(Code::kUndetermined, message("The picture fits the data, but ", why), numbers));
  }
  if (fit.misfit > kMostMisfit) {
    found.push_back(finding(
        Code::kLittleExplained,
        message("The fit explains little of the data: the misfit is ", percent(fit.misfit), ".",
                explains ? " The rest is noise, so trust only its coarse features." : ""),
        numbers));
  }
  if (fit.has_failed())
    found.push_back(
        finding(Code::kFitFailed, "The fit has failed, so do not rely on the picture."));
  return found;
}

}  // namespace bornscope
