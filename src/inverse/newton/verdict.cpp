#include "inverse/newton/verdict.h"

#include <algorithm>
#include <cmath>
#include <string>

namespace bornscope {
namespace {

/// Below this strength the problem is nearly linear, and has one minimum.
constexpr double kWeakStrength = 0.5;

std::string percent(double share) { return message(std::round(1000 * share) / 10, "%"); }

/// Why a fit may have stopped short of the data, and what would help.
std::string cause_of_stall(const Channel& channel, const FitOutcome& fit) {
  if (fit.input_is_blamed) return "Another warning names the likely cause.";
  if (fit.noise_is_understated) return "The data show more noise than was stated.";
  if (fit.is_at_bound) return "The picture presses against its bounds, which may be too tight.";
  if (fit.real && fit.is_lossless == false) {
    return "The data lose energy, which no real contrast explains.";
  }
  if (channel.strength < kWeakStrength) {
    return "So weak a scatterer has no wrong minima, so the data do not fit the model: check "
           "kappa, the region, the antennas and the calibration.";
  }
  return message(
      "This is likely a wrong local minimum. ",
      fit.wave_numbers == 1
          ? "One wave number may not determine so strong a scatterer. Check that the region holds "
            "all of it. Bounds on its contrast can help, and so would measuring at a lower one."
          : "Wave numbers that start lower, or lie closer together, would lead past it.");
}

/// Whether a wrong minimum could fit the data as well as this picture does.
bool is_ambiguous(const Channel& channel, const FitOutcome& fit) {
  // On random scenes, wrong minima stayed further than this from data with entries to spare.
  constexpr double kClosestWrongFit = 0.005;
  if (!channel.noise_is_assumed && fit.distance < kClosestWrongFit * channel.data.norm())
    return false;

  // With fewer independent entries than values to find, wrong minima appear at half a turn. Their
  // own phase may be smaller still, so the data's strength counts too. More entries put that off,
  // unless the noise is strong.
  constexpr double kSomewhatMore = 1.5;
  constexpr double kStrongData = 1.5;
  constexpr double kStrongNoise = 0.15;
  constexpr double kDenseIndex = 1.3;
  const double turns = fit.phase_shift.real() / kTwoPi;
  if (fit.coverage < (channel.noise_level > kStrongNoise ? kSomewhatMore : 1)) {
    const bool is_strong =
        channel.noise_is_assumed ? !channel.misfit_is_noise() : channel.strength > kStrongData;
    return turns > 0.5 || (fit.wave_numbers == 1 && is_strong);
  }
  if (fit.coverage < kSomewhatMore) return turns > 1.5;
  return turns > 2 && fit.index > kDenseIndex;
}

/// Whether the waves that cross the picture are lost in the errors of the data or of the model.
bool is_opaque(const Channel& channel, const FitOutcome& fit) {
  constexpr double kFaintestWave = 0.008;
  constexpr double kOfNoise = 1.0 / 3;  // Many entries together see below the noise of one.
  return std::exp(-fit.phase_shift.imag()) <
         std::max(kFaintestWave, kOfNoise * channel.noise_level);
}

}  // namespace

bool blames_the_input(const std::vector<Warning>& warnings) {
  return std::any_of(warnings.begin(), warnings.end(), [](const Warning& warning) {
    const std::string& code = warning.code;
    return code.starts_with("likely-") || code.starts_with("roi-") || code == "not-passive" ||
           code == "inconsistent-data" || code == "born-data" || code == "no-signal";
  });
}

double excess_of(const Channel& channel, double distance) {
  if (channel.misfit_is_noise()) return channel.misfit(distance) / kMostMisfit;
  // A right fit ends a little below white noise, whose estimate scatters. Systematic errors are
  // larger than the part of them that shows. Edges that the grid cannot draw leave a few per cent.
  constexpr double kWhiteMargin = 1.02;
  constexpr double kSystematicMargin = 1.8;
  const double edges = channel.is_reduced() ? 0.02 : 0.03;
  const double tolerable =
      std::hypot((kWhiteMargin + 1 / std::sqrt(channel.equations)) * channel.white_noise,
                 kSystematicMargin * channel.systematic_error, edges * channel.data.norm());
  return tolerable > 0 ? distance / tolerable : 0;
}

std::optional<Warning> judge_fit(const Channel& channel, const FitOutcome& fit) {
  const double misfit = channel.misfit(fit.distance);
  Numbers numbers{{"misfit", misfit},
                  {"noise", channel.noise_level},
                  {"phaseShift", fit.phase_shift.real()},
                  {"waveNumbers", fit.wave_numbers}};
  if (fit.is_lossless) numbers.emplace_back("lossless", *fit.is_lossless);
  const bool is_explained = excess_of(channel, fit.distance) <= 1;
  if (fit.noise_is_understated) numbers.emplace_back("noiseIsUnderstated", 1);
  if (fit.is_at_bound) numbers.emplace_back("atBound", 1);
  numbers.emplace_back("stalled", !is_explained && !fit.input_is_blamed);

  if (!is_explained && fit.stop == StopReason::kSteps) {
    return Warning{
        "unconverged",
        message("Newton's method ran out of steps at a misfit of ", percent(misfit), "."), numbers};
  }
  if (misfit > kMostMisfit) {
    return Warning{
        "little-explained",
        message("The picture explains little of the data: the misfit is ", percent(misfit), ". ",
                is_explained ? "The rest is noise, so trust only its coarse features."
                             : cause_of_stall(channel, fit)),
        numbers};
  }
  if (!is_explained) {
    return Warning{
        channel.strength < kWeakStrength || fit.input_is_blamed ? "unexplained" : "wrong-minimum",
        message("The fit stalled at a misfit of ", percent(misfit), ", more than ",
                channel.noise_is_assumed ? "an assumed" : "the", " noise of ",
                percent(channel.noise_level), " accounts for. ", cause_of_stall(channel, fit)),
        numbers};
  }
  if (is_opaque(channel, fit)) {
    return Warning{
        "undetermined",
        "The picture fits the data, but the scatterer absorbs nearly all of the waves that enter "
        "it. So the data show its outline, and hardly its inside. Longer waves would go deeper.",
        numbers};
  }
  if (!is_ambiguous(channel, fit)) return std::nullopt;
  return Warning{"undetermined",
                 "The picture fits the data, but they may not determine so strong a scatterer: one "
                 "that shifts the phase by a whole turn more or less can fit as well. More "
                 "antennas over a wider arc, less noise or a lower wave number would settle it.",
                 numbers};
}

}  // namespace bornscope
