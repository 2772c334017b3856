#pragma once

#include <vector>

#include "model/antennas.h"

namespace bornscope {

/// Scattering data at one wave number, with time factor exp(-i omega t):
/// u(xhat, d) = kappa^2 * integral of q(y) u(y, d) exp(-i kappa xhat . y) dy.
///
/// Sources and receivers may stand at a finite distance from the origin. Such data are normalised
/// so that they tend to the far field as the distances grow: the source of column d stands at
/// s = -source_distance * d and emits H_0(kappa |x - s|) / H_0(kappa * source_distance), and the
/// scattered field is divided by (i/4) H_0(kappa * receiver_distance).
///
/// Antennas that are given by their positions have no such distance. Those sources emit
/// (i/4) H_0(kappa |x - s|), and those receivers give the scattered field itself.
struct FarField {
  double kappa = 0;
  /// [observation, incidence], by default at the angles 2 pi l / rows and 2 pi l / columns.
  Eigen::MatrixXcd values{};
  /// 1 where an entry was measured, 0 where it is missing (and zero). Empty if all were measured.
  Mask measured{};
  double source_distance = 0;    ///< 0 for plane waves.
  double receiver_distance = 0;  ///< 0 for the far field.
  Placement source_placement{};
  Placement receiver_placement{};
  /// The values were simulated, or their scale was stated or found. Their size is then not doubted.
  bool scale_is_known = false;
  /// A sample of what the instrument's white noise has become in these entries, if they were
  /// computed from others. Otherwise empty.
  Eigen::MatrixXcd noise_sample{};

  [[nodiscard]] Antennas antennas() const;

  [[nodiscard]] bool has_entry(Eigen::Index row, Eigen::Index column) const {
    return measured.size() == 0 || measured(row, column) != 0;
  }

  /// Makes the entries missing at which `mask` is zero.
  void keep_only(const Mask& mask);

  /// The smaller of the numbers of receivers and of sources.
  [[nodiscard]] int fewest_directions() const {
    return static_cast<int>(std::min(values.rows(), values.cols()));
  }

  /// Whether these are plane waves, observed far away, at even angles and with no entry missing.
  [[nodiscard]] bool is_complete() const {
    return measured.size() == 0 && source_distance == 0 && receiver_distance == 0 &&
           source_placement.is_even() && receiver_placement.is_even();
  }
};

/// Data of one scatterer at ascending wave numbers.
using Measurement = std::vector<FarField>;

/// The same values, with each source moved to the opposite side of the origin.
FarField with_incidence_turned(FarField field);

/// White noise of the same size. It is always the same, so that estimates repeat.
Eigen::MatrixXcd white_noise_like(const Eigen::MatrixXcd& values);

/// The fewest directions that resolve a scatterer of radius R.
int directions_needed(double kappa_radius);

/// Throws unless kappa is a positive number.
void validate_kappa(double kappa);

/// Throws unless the level is a number that is not negative.
void validate_noise_level(double level);

/// Throws unless the inverse methods support this product of wave number and radius.
void validate_kappa_radius(double kappa_radius);

/// Throws unless the wave number, the sizes and every entry are sound.
void validate(const FarField& field);

}  // namespace bornscope
