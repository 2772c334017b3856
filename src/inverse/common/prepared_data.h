#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "diagnostics/examination.h"
#include "model/image.h"

namespace bornscope {

/// How data are made linear in the contrast.
enum class Linearisation {
  kBorn,        ///< They are taken as they are.
  kDeflection,  ///< By the correction of preparation/deflection.h.
};

/// What every direct method takes: the coefficients about the region's centre, and their diagnosis.
struct PreparedData {
  Diagnosis diagnosis;
  double noise;       ///< The noise level, as given or else as estimated.
  Strength strength;  ///< Of the data as they were given.
  bool is_completed;  ///< The coefficients are a fit to data that are no complete far field.
  bool is_estimated;  ///< And those data leave some of them open, or are noisy.
  bool is_corrected = false;  ///< They went through the deflection correction.
  /// What the correction leaves: refraction moves a ray sideways by about its phase shift over
  /// kappa, and this is that distance in units of the picture's detail.
  double bending = 0;
  std::vector<Warning> warnings{};
  double foreign = 0;  ///< See `ExaminedData`.
};

struct PreparationOptions {
  Linearisation linearisation = Linearisation::kBorn;
  std::optional<double> noise{};
  bool born_data = false;  ///< The data are known to hold no multiple scattering.
};

/// Says what may spoil a picture, whichever method follows. Throws if the region misses the
/// scatterer.
PreparedData prepare(const ExaminedData& data, const PreparationOptions& options);

/// What every direct method gives back.
struct MethodResult {
  Image contrast;
  Numbers facts{};  ///< What the method chose or found. They join the summary under their names.
  std::vector<Warning> warnings{};
};

using MethodTask = std::unique_ptr<Task<MethodResult>>;

}  // namespace bornscope
