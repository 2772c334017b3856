#pragma once

#include <span>
#include <string>
#include <vector>

#include "numerics/error.h"

// The registry of all that the library can find. It alone decides which finding supersedes another,
// and how each bears on the verdict. The manual's table of codes is made from it.
namespace bornscope {

enum class Verdict {
  kGood,      ///< Nothing speaks against the picture.
  kDoubtful,  ///< It may be wrong.
  kFailed,    ///< It does not explain the data, or there are none to explain.
};

/// "good", "doubtful" or "failed".
const char* name_of(Verdict verdict);

/// What a finding holds responsible. These are bits, so that several make a set.
enum Blame : unsigned {
  kBlamesNothing = 0,
  kBlamesAngles = 1U << 0U,
  kBlamesTimeFactor = 1U << 1U,
  kBlamesKnownFactor = 1U << 2U,
  kBlamesUnknownFactor = 1U << 3U,
  kBlamesCalibration = 1U << 4U,
  kBlamesData = 1U << 5U,
  kBlamesRegion = 1U << 6U,
  kBlamesModel = 1U << 7U,
  kBlamesAntennas = 1U << 8U,
  kBlamesOptions = 1U << 9U,
  kBlamesFit = 1U << 10U,
  kBlamesAperture = 1U << 11U,

  kBlamesReading = kBlamesAngles | kBlamesTimeFactor | kBlamesKnownFactor,
  /// No other start of a fit can mend these.
  kBlamesInput = kBlamesReading | kBlamesCalibration | kBlamesData | kBlamesRegion | kBlamesModel,
};

enum class Code {
  kLikelyTurningArc,
  kLikelyRepeatedEnd,
  kLikelySourceIncidence,
  kLikelyAngleOffset,
  kLikelyNoSelfPairs,
  kSingleDirectionRepeated,
  kLikelyColtonKress,
  kLikelyWeighted,
  kLikelyColtonKressWeighted,
  kLikelyPaper,
  kLikelyScale,
  kOddScale,
  kLikelyTimeFactor,
  kNotPassive,
  kIncidentMismatch,
  kReferenceNotEmpty,
  kUnevenGains,
  kBackgroundPhase,
  kMiscalibrated,
  kScaleUncertain,
  kScaleUnknown,
  kNoSignal,
  kRealMatrix,
  kWildEntries,
  kDeadAntennas,
  kContradictedWaveNumber,
  kInconsistentData,
  kRoiCutsScatterer,
  kRoiMissesScatterer,
  kRoiTooLarge,
  kRoiHoldsAntennas,
  kRoiNeeded,
  kRoiUnfit,
  kTooFewDirections,
  kNoTransmission,
  kMissingAngles,
  kEstimatedCoefficients,
  kStrongScattering,
  kRaysBend,
  kBornData,
  kModelUnclear,
  kMetal,
  kLikelyTe,
  kUnstable,
  kTruncationSmall,
  kTruncationLarge,
  kUnconverged,
  kWrongMinimum,
  kUnexplained,
  kLittleExplained,
  kFitFailed,
  kUndetermined,
  kFewDirections,
  kToleranceNotMet,
  kCoarseGrid,
  kMultipoleUnfit,
};

struct FindingKind {
  Code code;
  const char* name;  ///< The `code` of a Warning, and of an InputError.
  Verdict bearing;   ///< The best verdict that a result with this finding can have.
  unsigned blames;
  unsigned yields_to;   ///< It is only a symptom where another finding blames one of these.
  const char* numbers;  ///< Their names, with spaces between.
  const char* meaning;
};

/// A finding comes after all that it yields to.
std::span<const FindingKind> finding_kinds();

Warning finding(Code code, std::string message, Numbers numbers = {});

bool has_code(const Warning& warning, Code code);

/// The first with this code, or null.
const Warning* first_of(const std::vector<Warning>& findings, Code code);

/// Removes those with this code, and returns whether there were any.
bool withdraw(std::vector<Warning>& findings, Code code);

/// Whether a finding that bears on the verdict blames one of `causes`.
bool blames(const std::vector<Warning>& findings, unsigned causes);

/// In their order, but for symptoms and repeats. Of a repeated code the last is kept, or the last
/// for each wave number if it has the number `kappa`.
std::vector<Warning> without_superseded(std::vector<Warning> findings);

/// The worst bearing. Codes that are not registered have none.
Verdict verdict_of(const std::vector<Warning>& findings);

}  // namespace bornscope
