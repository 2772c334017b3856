#pragma once

#include <vector>

#include "preparation/coefficients.h"

namespace bornscope {

/// The coefficients' energy, in the square shells max(|m|, |n|) = k. A scatterer of radius R about
/// the centre fills them up to k = kappa R; what lies well beyond is noise.
class Shells {
 public:
  explicit Shells(const Coefficients& a);

  [[nodiscard]] int max_order() const { return static_cast<int>(energy_.size()) - 1; }

  /// The energy in the shells from `first` on, less what noise of this variance explains, and less
  /// `sigmas` standard deviations of that.
  [[nodiscard]] double signal_from(int first, double noise_variance, double sigmas = 0) const;

  /// The first shell from which on less than `share` of the signal stands clear of the noise.
  [[nodiscard]] int signal_band(double noise_variance, double share) const;

  /// The variance of one coefficient's white noise.
  [[nodiscard]] double noise_variance() const;

  /// The size of a - reciprocal(a) over that of a + reciprocal(a). For white noise on data that
  /// are otherwise right, this is about 0.7 times the noise level.
  [[nodiscard]] double reciprocity_defect() const;

 private:
  std::vector<double> energy_;
  std::vector<double> near_diagonal_energy_;  ///< Where m and n have the same sign.
  double asymmetric_energy_ = 0;
};

/// The noise's Frobenius norm over that of the data without it, given one coefficient's variance.
double noise_level(const Coefficients& a, double noise_variance);

/// The inverse of `noise_level`.
double noise_variance_at(const Coefficients& a, double level);

}  // namespace bornscope
