#include "waves/sampling.h"

#include <cmath>

#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/error.h"
#include "numerics/products.h"
#include "waves/regular_waves.h"

namespace bornscope {

Sampling::Sampling(const FarField& field, const Region& region, int order) {
  const double reach = region.center.norm() + region.radius;
  for (const double distance : {field.source_distance, field.receiver_distance}) {
    require(distance == 0 || distance > reach, "The region of interest reaches ", reach,
            " from the origin, past the antennas at ", distance,
            ". Shrink it, and check its unit of length.");
  }
  const Antennas antennas{field.kappa, static_cast<int>(field.values.rows()),
                          static_cast<int>(field.values.cols()), field.receiver_distance,
                          field.source_distance};
  // Up to these orders nothing overflows, so the waves need no scaling.
  const BesselScale scale(field.kappa * region.radius, order);
  const Eigen::VectorXd unscale = per_mode(scale.inverses()).cwiseInverse();
  receivers_ = (unscale / std::sqrt(antennas.receivers)).asDiagonal() *
               receiver_coefficients(antennas, region.center, scale);
  sources_ = (unscale / std::sqrt(antennas.sources)).asDiagonal() *
             source_coefficients(antennas, region.center, scale);
  mask_ = Eigen::VectorXd::Ones(field.values.size());
  if (field.measured.size() > 0) mask_ = (field.measured.array() != 0).cast<double>().reshaped();
  require(count() > 0, "No entry of the data is marked as measured. Check the mask.");
}

Eigen::VectorXcd Sampling::entries(const Eigen::MatrixXcd& values) const {
  return values.reshaped().cwiseProduct(mask_) * (kI / (4 * std::sqrt(values.size())));
}

Eigen::VectorXcd Sampling::apply(const Eigen::MatrixXcd& t_matrix) const {
  return product(receivers_.transpose(), product(t_matrix, sources_))
      .reshaped()
      .cwiseProduct(mask_);
}

Eigen::MatrixXcd Sampling::adjoint(const Eigen::VectorXcd& entries) const {
  const Eigen::MatrixXcd conjugate =
      entries.cwiseProduct(mask_).conjugate().reshaped(receivers_.cols(), sources_.cols());
  return product(product(receivers_, conjugate), sources_.transpose()).conjugate();
}

int essential_order(double kappa_radius) {
  return static_cast<int>(kappa_radius + transition_zone(kappa_radius, 1)) + 2;
}

}  // namespace bornscope
