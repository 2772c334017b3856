#pragma once

#include "model/far_field.h"
#include "model/region.h"

namespace bornscope {

/// How the entries of a field depend on the T-matrix of a scatterer in a region: they are
/// -4i R^T T S where measured, with R and S the antennas' regular waves about the region's centre.
///
/// Entries are listed column by column, and divided by -4i sqrt(rows * columns). On that scale a
/// complete far field has the norm of its T-matrix. Raw fields are divided by the typical
/// amplitudes of their antennas' waves too.
class Sampling {
 public:
  /// Throws if an antenna stands in the region.
  Sampling(const FarField& field, const Region& region, int order);

  [[nodiscard]] Eigen::VectorXcd entries(const Eigen::MatrixXcd& values) const;
  /// Its inverse, where they were measured.
  [[nodiscard]] Eigen::MatrixXcd values(const Eigen::VectorXcd& entries) const;
  [[nodiscard]] Eigen::VectorXcd apply(const Eigen::MatrixXcd& t_matrix) const;
  [[nodiscard]] Eigen::MatrixXcd adjoint(const Eigen::VectorXcd& entries) const;

  /// [mode, antenna]
  [[nodiscard]] const Eigen::MatrixXcd& receivers() const { return receivers_; }
  [[nodiscard]] const Eigen::MatrixXcd& sources() const { return sources_; }

  /// The number of entries that were measured.
  [[nodiscard]] double count() const { return mask_.sum(); }

 private:
  Eigen::MatrixXcd receivers_, sources_;
  Eigen::VectorXd mask_;
  double amplitude_ = 1;
};

/// The order past which a contrast in the region adds next to nothing to the T-matrix.
int essential_order(double kappa_radius);

}  // namespace bornscope
