#pragma once

#include <optional>

#include "model/far_field.h"
#include "waves/sampling.h"

namespace bornscope {

/// The data of one wave number as Newton's method fits them, on the scale of `Sampling`.
///
/// A far field that is complete and resolves the region is reduced to its symmetric T-matrix. What
/// that leaves out, no contrast in the region can explain. Other data are fitted entry by entry.
class Channel {
 public:
  /// Without a given noise level, it is estimated.
  Channel(const FarField& field, const Region& region, std::optional<double> given_noise);

  [[nodiscard]] Eigen::VectorXcd apply(const Eigen::MatrixXcd& t_matrix) const;
  [[nodiscard]] Eigen::MatrixXcd adjoint(const Eigen::VectorXcd& entries) const;

  [[nodiscard]] bool is_reduced() const { return !sampling_; }

  double kappa;
  double kappa_radius;
  int order;
  Eigen::VectorXcd data;
  double norm = 0;         ///< Of all the data, before any reduction.
  double left_out = 0;     ///< The norm of what the reduction dropped.
  double noise_level = 0;  ///< Relative to the data without noise.
  double noise = 0;        ///< The expected norm of the noise in `data`.
  double equations = 0;    ///< The number of independent entries in `data`.

 private:
  std::optional<Sampling> sampling_;  ///< None for reduced data.
};

}  // namespace bornscope
