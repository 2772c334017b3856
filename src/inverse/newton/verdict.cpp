#include "inverse/newton/verdict.h"

#include <algorithm>
#include <cmath>
#include <string>

namespace bornscope {
namespace {

/// Below this strength the problem is nearly linear, and has one minimum.
constexpr double kWeakStrength = 0.5;
/// Past two turns of phase in a medium this dense, wrong minima fit to within this share.
constexpr double kAmbiguousPhase = 2 * kTwoPi;
constexpr double kAmbiguousIndex = 1.3;
constexpr double kAmbiguousDistance = 0.005;
/// With fewer equations than this for each value of the contrast, wrong minima fit exactly, and
/// appear at a smaller phase.
constexpr double kFewEquations = 1.5;
constexpr double kAmbiguousPhaseWithFew = kPi;

std::string percent(double share) { return message(std::round(1000 * share) / 10, "%"); }

/// Why a fit may have stopped short of the data, and what would help.
std::string cause_of_stall(const FitOutcome& fit) {
  if (fit.input_is_blamed) return "Another warning names the likely cause.";
  if (fit.real && fit.is_lossless == false) {
    return "The data lose energy, which no real contrast explains.";
  }
  if (fit.strength < kWeakStrength) {
    return "So weak a scatterer has no wrong minima, so the data do not fit the model: check "
           "kappa, "
           "the region, the antennas and the calibration.";
  }
  return message(
      "This is likely a wrong local minimum. ",
      fit.wave_numbers == 1
          ? "One wave number may not determine so strong a scatterer. Bounds on its "
            "contrast or a tighter region can help, and so would measuring at a lower one."
          : "Wave numbers that start lower, or lie closer together, would lead past it.");
}

bool is_ambiguous(const Channel& channel, const FitOutcome& fit) {
  if (channel.equations < kFewEquations * channel.kappa_radius * channel.kappa_radius) {
    return fit.phase_shift > kAmbiguousPhaseWithFew;
  }
  return fit.phase_shift > kAmbiguousPhase && fit.index > kAmbiguousIndex &&
         fit.distance > kAmbiguousDistance * channel.data.norm();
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
                  {"phaseShift", fit.phase_shift},
                  {"waveNumbers", fit.wave_numbers}};
  if (fit.is_lossless) numbers.emplace_back("lossless", *fit.is_lossless);
  const bool is_explained = excess_of(channel, fit.distance) <= 1;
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
                             : cause_of_stall(fit)),
        numbers};
  }
  if (!is_explained) {
    return Warning{
        fit.strength < kWeakStrength || fit.input_is_blamed ? "unexplained" : "wrong-minimum",
        message("The fit stalled at a misfit of ", percent(misfit), ", more than ",
                channel.noise_is_assumed ? "an assumed" : "the", " noise of ",
                percent(channel.noise_level), " accounts for. ", cause_of_stall(fit)),
        numbers};
  }
  if (!is_ambiguous(channel, fit)) return std::nullopt;
  return Warning{
      "undetermined",
      message("The picture fits the data, but they may not determine so strong a scatterer: it "
              "shifts the phase by ",
              to_text(fit.phase_shift / kTwoPi, 2),
              " turns, and one that shifts it by a turn more or less can fit as well. Data at a "
              "lower wave number, or with more antennas and less noise, would settle it."),
      numbers};
}

}  // namespace bornscope
