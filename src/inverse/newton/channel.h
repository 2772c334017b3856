#pragma once

#include <optional>

#include "diagnostics/examination.h"
#include "waves/sampling.h"

namespace bornscope {

/// The data of one wave number as Newton's method fits them, on the scale of `Sampling`.
///
/// A far field that is complete and resolves the region is reduced to its symmetric T-matrix. What
/// that leaves out, no contrast in the region can explain. Other data are fitted entry by entry.
class Channel {
 public:
  /// A given noise level takes the place of the estimated one.
  Channel(const ExaminedData& examined, std::optional<double> given_noise);

  [[nodiscard]] Eigen::VectorXcd apply(const Eigen::MatrixXcd& t_matrix) const;
  [[nodiscard]] Eigen::MatrixXcd adjoint(const Eigen::VectorXcd& entries) const;

  /// About the smallest symmetric T-matrix that has these entries.
  [[nodiscard]] Eigen::MatrixXcd explain(const Eigen::VectorXcd& entries) const;

  [[nodiscard]] bool is_reduced() const { return !sampling_; }

  /// Whether the noise is unknown and the scatterer too weak for wrong minima. Whatever a coarse
  /// picture then leaves of the data is taken for noise, which fine detail would only fit.
  [[nodiscard]] bool misfit_is_noise() const {
    constexpr double kLeastStrengthOfMinima = 1;
    return noise_is_assumed && strength < kLeastStrengthOfMinima;
  }

  /// The expected norm of all errors in `data`.
  [[nodiscard]] double noise() const { return std::hypot(white_noise, systematic_error); }

  /// A distance from `data` as one from all the given entries, relative to these.
  [[nodiscard]] double misfit(double distance) const {
    return norm > 0 ? std::hypot(distance, left_out) / norm : 0;
  }

  double kappa;
  double kappa_radius;
  int order;
  Eigen::VectorXcd data;
  double norm = 0;                ///< Of all the data, before any reduction.
  double left_out = 0;            ///< The norm of what the reduction dropped.
  double equations = 0;           ///< The number of independent entries in `data`.
  double noise_level = 0;         ///< Relative to the data without noise.
  bool noise_is_assumed = false;  ///< It was not given, and the data are too few to show it.
  double strength = 0;            ///< See `Strength::norm`.
  double white_noise = 0;         ///< The norm of the errors that average out over the entries,
  double systematic_error = 0;    ///< and of those that do not.

 private:
  std::optional<Sampling> sampling_;  ///< None for reduced data.
};

}  // namespace bornscope
