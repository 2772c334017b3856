#include "model/findings.h"

namespace bornscope {

std::span<const FindingKind> finding_kinds() {
  constexpr Verdict kGood = Verdict::kGood;
  constexpr Verdict kDoubtful = Verdict::kDoubtful;
  constexpr Verdict kFailed = Verdict::kFailed;
  constexpr const char* kOfFit =
      "misfit noise phaseShift waveNumbers stalled lossless atBound noiseIsUnderstated";

  // Code, name, bearing, what it blames, what it yields to, numbers, meaning.
  static constexpr FindingKind kKinds[] = {
      // How the data were read
      {Code::kLikelyTurningArc, "likely-turning-arc", kDoubtful, kBlamesAngles, 0, "",
       "The rows seem to be counted from each source."},
      {Code::kLikelyRepeatedEnd, "likely-repeated-end", kDoubtful, kBlamesAngles, 0, "",
       "The last row and column repeat the first."},
      {Code::kLikelySourceIncidence, "likely-source-incidence", kDoubtful, kBlamesAngles, 0, "",
       "The incidence angles seem to be off by 180 degrees."},
      {Code::kLikelyAngleOffset, "likely-angle-offset", kDoubtful, kBlamesAngles, 0, "degrees",
       "The incidence angles seem to start elsewhere than the observation angles."},
      {Code::kLikelyNoSelfPairs, "likely-no-self-pairs", kDoubtful, kBlamesAngles, 0, "",
       "Each column seems to lack its source's own receiver."},
      {Code::kSingleDirectionRepeated, "single-direction-repeated", kFailed, kBlamesOptions, 0, "",
       "A repeated end was stated for data with one direction."},
      {Code::kLikelyColtonKress, "likely-colton-kress", kDoubtful, kBlamesKnownFactor, 0, "",
       "The values seem to hold the factor of Colton and Kress."},
      {Code::kLikelyWeighted, "likely-weighted", kDoubtful, kBlamesKnownFactor, 0, "",
       "The values seem to hold the quadrature weight."},
      {Code::kLikelyColtonKressWeighted, "likely-colton-kress-weighted", kDoubtful,
       kBlamesKnownFactor, 0, "", "The values seem to hold both of these factors."},
      {Code::kLikelyPaper, "likely-paper", kDoubtful, kBlamesKnownFactor, 0, "",
       "A factor seems to have been removed that the values did not hold."},
      {Code::kLikelyScale, "likely-scale", kDoubtful, kBlamesKnownFactor, 0, "re im",
       "The values conserve energy only once they are divided by some other factor."},
      {Code::kOddScale, "odd-scale", kDoubtful, kBlamesUnknownFactor, kBlamesKnownFactor,
       "contrast", "The values are too faint or too strong for a likely contrast."},
      {Code::kLikelyTimeFactor, "likely-time-factor", kDoubtful, kBlamesTimeFactor,
       kBlamesUnknownFactor, "mayBeNegated", "The data seem to have the other time factor."},
      {Code::kNotPassive, "not-passive", kDoubtful, kBlamesCalibration,
       kBlamesUnknownFactor | kBlamesTimeFactor, "",
       "The data create energy, however they are read."},

      // The instrument
      {Code::kIncidentMismatch, "incident-mismatch", kDoubtful, kBlamesCalibration, 0, "",
       "The incident field is not that of the stated sources."},
      {Code::kReferenceNotEmpty, "reference-not-empty", kDoubtful, kBlamesCalibration, 0, "",
       "The scan without the object shows the shadow of a body."},
      {Code::kUnevenGains, "uneven-gains", kGood, kBlamesCalibration, 0, "",
       "Each antenna has a gain and a phase of its own, which were fitted and removed."},
      {Code::kBackgroundPhase, "background-phase", kGood, kBlamesCalibration, 0, "",
       "A sinogram's background was not that of the incident wave, and was removed."},
      {Code::kMiscalibrated, "miscalibrated", kDoubtful, kBlamesCalibration,
       kBlamesAngles | kBlamesTimeFactor, "",
       "The data radiate more energy than they take, and yet are no Born data."},
      {Code::kScaleUncertain, "scale-uncertain", kDoubtful, kBlamesNothing, kBlamesTimeFactor,
       "uncertainty", "The data fix their unknown scale only roughly."},
      {Code::kScaleUnknown, "scale-unknown", kFailed, kBlamesData, 0, "",
       "The data do not show their unknown scale."},

      // The data
      {Code::kNoSignal, "no-signal", kFailed, kBlamesData, 0, "",
       "The data hold nothing but zeros or noise."},
      {Code::kRealMatrix, "real-matrix", kDoubtful, kBlamesData, 0, "",
       "The values have no imaginary part."},
      {Code::kWildEntries, "wild-entries", kGood, kBlamesData, 0, "count kappa row column",
       "Entries that are far from what the others predict were left out."},
      {Code::kDeadAntennas, "dead-antennas", kGood, kBlamesData, 0, "count kappa",
       "Antennas that give nothing but zeros were left out."},
      {Code::kContradictedWaveNumber, "contradicted-wave-number", kGood, kBlamesData, 0, "kappa",
       "A wave number that the others contradict was left out."},
      {Code::kInconsistentData, "inconsistent-data", kFailed, kBlamesData, 0, "share",
       "Much of the data fits no scatterer in the region, and is not noise."},

      // The region
      {Code::kRoiCutsScatterer, "roi-cuts-scatterer", kDoubtful, kBlamesRegion, kBlamesReading,
       "x y radius", "The scatterer reaches outside the region."},
      {Code::kRoiMissesScatterer, "roi-misses-scatterer", kFailed, kBlamesRegion, kBlamesReading,
       "x y radius", "The scatterer lies wholly outside the region."},
      {Code::kRoiTooLarge, "roi-too-large", kFailed, kBlamesRegion, 0, "",
       "The region spans more wavelengths than the limit."},
      {Code::kRoiHoldsAntennas, "roi-holds-antennas", kFailed, kBlamesRegion, 0, "",
       "An antenna stands in the region."},
      {Code::kRoiNeeded, "roi-needed", kFailed, kBlamesRegion, 0, "",
       "The data do not show where the scatterer is."},
      {Code::kRoiUnfit, "roi-unfit", kFailed, kBlamesRegion, 0, "",
       "The region cannot be used for another reason."},

      // The antennas
      {Code::kTooFewDirections, "too-few-directions", kDoubtful, kBlamesAntennas, 0,
       "needed refused", "The antennas are too few for a region of this size."},
      {Code::kNoTransmission, "no-transmission", kDoubtful, kBlamesAperture, 0, "",
       "No receiver stands opposite a source."},
      {Code::kMissingAngles, "missing-angles", kDoubtful, kBlamesAperture, 0, "from to",
       "No wave crosses the scatterer in a wide range of directions."},
      {Code::kEstimatedCoefficients, "estimated-coefficients", kGood, kBlamesAntennas, 0, "",
       "A direct method worked from an estimate of the complete far field."},

      // The model
      {Code::kStrongScattering, "strong-scattering", kDoubtful, kBlamesOptions, 0, "strength",
       "Scattering is too strong for the Born approximation."},
      {Code::kRaysBend, "rays-bend", kDoubtful, kBlamesOptions, 0, "bending",
       "The rays bend too much for the deflection correction."},
      {Code::kBornData, "born-data", kDoubtful, kBlamesModel, 0, "",
       "These are Born data, but the method expects multiple scattering."},
      {Code::kModelUnclear, "model-unclear", kDoubtful, kBlamesNothing, 0, "",
       "These may be Born data, or full data of a scatterer that no fit has found."},
      {Code::kMetal, "metal", kDoubtful, kBlamesModel, 0, "",
       "The file says that the target is metal, which no contrast describes."},
      {Code::kLikelyTe, "likely-te", kDoubtful, kBlamesModel, 0, "",
       "The file seems to hold the TE polarisation, which obeys another equation."},

      // The triangular method
      {Code::kUnstable, "unstable", kDoubtful, kBlamesOptions, 0, "",
       "The cut-off is so low that amplified errors rival the picture."},
      {Code::kTruncationSmall, "truncation-small", kDoubtful, kBlamesOptions, 0,
       "truncation needed lostShare", "The truncation index leaves out part of the signal."},
      {Code::kTruncationLarge, "truncation-large", kFailed, kBlamesOptions, 0, "truncation most",
       "The truncation index is more than the directions allow."},

      // A fit
      {Code::kUnconverged, "unconverged", kDoubtful, kBlamesOptions, 0, kOfFit,
       "The fit ran out of steps before it explained the data."},
      {Code::kWrongMinimum, "wrong-minimum", kDoubtful, kBlamesFit, kBlamesInput, kOfFit,
       "The fit of a strong scatterer stalled, although the data look sound."},
      {Code::kUnexplained, "unexplained", kDoubtful, kBlamesNothing, kBlamesInput, kOfFit,
       "What the picture leaves of the data is not noise, and is enough to change it."},
      {Code::kLittleExplained, "little-explained", kDoubtful, kBlamesNothing, 0, kOfFit,
       "The picture leaves over half of the data, be that noise or not."},
      {Code::kFitFailed, "fit-failed", kFailed, kBlamesNothing, 0, "",
       "It leaves over half of them even with the noise set aside."},
      {Code::kUndetermined, "undetermined", kDoubtful, kBlamesNothing,
       kBlamesInput | kBlamesAperture, kOfFit,
       "The picture explains the data, but a different one may too."},

      // A simulation
      {Code::kFewDirections, "few-directions", kGood, kBlamesOptions, 0, "needed",
       "The directions of a simulation do not resolve its far field."},
      {Code::kToleranceNotMet, "tolerance-not-met", kGood, kBlamesOptions, 0, "error tolerance",
       "A solver reached its limits before the tolerance."},
      {Code::kCoarseGrid, "coarse-grid", kGood, kBlamesOptions, 0, "pixelsPerWavelength",
       "A picture of waves has too few pixels to show them."},
      {Code::kMultipoleUnfit, "multipole-unfit", kFailed, kBlamesOptions, 0, "",
       "The multipole solver cannot take this scene."},
  };
  return kKinds;
}

}  // namespace bornscope
