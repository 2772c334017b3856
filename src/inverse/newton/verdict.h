#pragma once

#include <optional>
#include <vector>

#include "inverse/newton/channel.h"
#include "inverse/newton/descent.h"

// Whether a fit can be trusted. The constants were chosen on random scenes; the benchmark's survey
// judges them on others.
namespace bornscope {

/// A fit with a larger misfit explains too little of the data, whatever their noise.
inline constexpr double kMostMisfit = 0.5;

/// Whether one of these blames the data or the region, which no other start can mend.
bool blames_the_input(const std::vector<Warning>& warnings);

/// How a fit ended.
struct FitOutcome {
  double distance;                  ///< From the data of the highest wave number.
  Complex phase_shift;              ///< Of the picture, at the lowest wave number.
  double index;                     ///< About the greatest refractive index in the picture.
  std::optional<bool> is_lossless;  ///< Known for a complete far field.
  StopReason stop;
  int wave_numbers;
  double coverage;  ///< See `ExaminedData`.
  bool input_is_blamed;
  bool noise_is_understated;  ///< A level was given, and the data show a clearly higher one.
  bool is_at_bound;           ///< The picture presses against a given bound other than 0.
  bool real;                  ///< The contrast was taken for real.
};

/// The distance from the data over the most that a right picture leaves. Up to 1, they are
/// explained.
double excess_of(const Channel& channel, double distance);

/// A warning unless the picture can be trusted.
std::optional<Warning> judge_fit(const Channel& channel, const FitOutcome& fit);

}  // namespace bornscope
