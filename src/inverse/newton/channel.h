#pragma once

#include <cmath>
#include <optional>

#include "diagnostics/examination.h"
#include "waves/sampling.h"

namespace bornscope {

/// The data of one wave number as Newton's method fits them, on the scale of `Sampling`, and the
/// account of their errors.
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

  /// Where the Born operator's singular values level off.
  [[nodiscard]] double plateau() const { return kappa_radius / 4; }

  /// The expected norm of what the true contrast leaves of `data`, by a model with this error.
  [[nodiscard]] double errors(double model_error) const {
    return std::hypot(white_noise, foreign, model_error * data.norm());
  }

  /// How far beyond the noise it may stray, since these errors are only estimates.
  [[nodiscard]] double tolerance(double model_error) const;

  /// The share of all the given entries that this distance leaves, and noise does not explain.
  [[nodiscard]] double unexplained(double distance) const;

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
  double coverage = 0;            ///< See `ExaminedData`.
  bool is_narrow = false;         ///< The antennas miss whole ranges of angles.
  double strength = 0;            ///< See `Strength::norm`.
  double white_noise = 0;         ///< The norm of the noise in `data`.
  /// The norm of the errors in `data` that are no noise, and that no contrast can explain either. A
  /// fit must not chase them, but they remain misfit.
  double foreign = 0;

 private:
  double foreign_left_out_ = 0;       ///< The part of `left_out` that noise does not explain.
  std::optional<Sampling> sampling_;  ///< None for reduced data.
};

}  // namespace bornscope
