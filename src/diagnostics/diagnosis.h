#pragma once

#include <optional>
#include <vector>

#include "diagnostics/noise_estimate.h"
#include "diagnostics/tolerances.h"
#include "model/findings.h"
#include "numerics/error.h"
#include "preparation/coefficients.h"

namespace bornscope {

inline constexpr const char* kNoSignal =
    "The data hold nothing but zeros or noise. Check that there is a scatterer, and that the right "
    "variable was read.";

/// Orders that hold less of the signal's energy do not count.
inline constexpr double kNegligibleShare = 1e-5;

/// What the conservation of energy says about how the data came about.
enum class DataModel {
  kUnknown,    ///< Too weak or too noisy to tell.
  kBorn,       ///< They radiate more than they take from the incident wave, as only Born data do.
  kFull,       ///< The scattering matrix is unitary: full data of a real contrast.
  kAbsorbing,  ///< They take more than they radiate: an absorbing contrast, in either model.
};

/// How strongly the most strongly scattered wave is scattered.
struct Strength {
  /// The norm of a / (4 pi). Small, it is the largest phase shift in radians; full data have 2 at
  /// most.
  double norm = 0;
  /// 0 where that wave conserves energy, 1 for Born data of a real contrast.
  double unitarity_defect = 0;
  DataModel model = DataModel::kUnknown;
};

/// What a complete far field reveals about itself, seen from the centre of a region of interest.
class Diagnosis {
 public:
  Diagnosis(const FarField& field, const Region& region);

  /// That of other coefficients, made from these, with the same noise.
  [[nodiscard]] Diagnosis with(Coefficients coefficients) const;

  [[nodiscard]] const Coefficients& coefficients() const { return coefficients_; }
  [[nodiscard]] const Region& region() const { return region_; }
  [[nodiscard]] double kappa() const { return kappa_; }
  [[nodiscard]] const Shells& shells() const { return shells_; }
  [[nodiscard]] double noise_variance() const { return noise_variance_; }
  [[nodiscard]] double noise_level() const;
  [[nodiscard]] Strength strength() const;

  /// Whether all the energy that the scatterer takes from the waves, it radiates again, as far as
  /// the noise lets one tell. Born data of a real contrast take none.
  [[nodiscard]] bool is_lossless(bool born_data) const;

  /// Whether the coefficients die out before the highest order that the directions resolve.
  [[nodiscard]] bool is_resolved() const;

  /// Whether the data hold orders that no scatterer inside the region could radiate.
  [[nodiscard]] bool exceeds_region() const;

  /// The share of the signal outside the truncation square.
  [[nodiscard]] double share_beyond(int truncation) const;

  [[nodiscard]] bool has_signal() const {
    return shells_.signal_from(0, noise_variance_, kSigmas) > 0;
  }

 private:
  double kappa_;
  Region region_;
  Coefficients coefficients_;
  Shells shells_;
  double noise_variance_;
};

/// Whether the data are Born data, and strong enough for that to matter.
bool is_clearly_born(const Strength& strength);

/// Throws unless the field has enough directions for a region of this radius.
void require_directions(const FarField& field, double radius);

/// The disc that the data come from, as seen from the diagnosis's centre or else from the origin.
/// None if they are zero, all noise or not resolved.
std::optional<Region> locate(const FarField& field, const Diagnosis& diagnosis);

/// A warning if the data's size is implausible for a contrast in the region.
std::optional<Warning> check_scale(const FarField& field, const Diagnosis& diagnosis);

/// Warnings if a complete far field is empty, seems to follow another convention, has an odd size,
/// or comes from outside the region. Without `in_region`, that is not checked.
std::vector<Warning> check_data(const FarField& field, const Diagnosis& diagnosis,
                                bool in_region = true);

/// A warning if multiple scattering is too strong for a method that rests on Born's approximation.
std::optional<Warning> check_strength(const Strength& strength);

}  // namespace bornscope
