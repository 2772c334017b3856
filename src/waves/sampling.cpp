#include "waves/sampling.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/findings.h"
#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/error.h"
#include "numerics/products.h"
#include "waves/regular_waves.h"

namespace bornscope {

Sampling::Sampling(const FarField& field, const Region& region, int order) {
  const Antennas antennas = field.antennas();
  if (const double gap = antennas.nearest_distance(region.center);
      !antennas.are_far() && gap <= region.radius) {
    throw InputError(
        finding(Code::kRoiHoldsAntennas,
                message("The region of interest has the radius ", region.radius,
                        ", and reaches past the antennas, which are ", std::max(gap, 0.0),
                        " from its centre. Shrink it, and check its unit of length.")));
  }
  // Up to these orders nothing overflows, so the waves need no scaling.
  const BesselScale scale(field.kappa * region.radius, order);
  const Eigen::VectorXd unscale = per_mode(scale.inverses()).cwiseInverse();
  receivers_ = (unscale / std::sqrt(antennas.receivers)).asDiagonal() *
               receiver_coefficients(antennas, region.center, scale);
  sources_ = (unscale / std::sqrt(antennas.sources)).asDiagonal() *
             source_coefficients(antennas, region.center, scale);
  // Raw waves are weak where they arrive. The mode 0 is their amplitude at the centre.
  for (const auto& [placement, waves] : {std::pair(&field.receiver_placement, &receivers_),
                                         std::pair(&field.source_placement, &sources_)}) {
    if (placement->positions.size() == 0) continue;
    const double amplitude = waves->row(0).norm();
    *waves /= amplitude;
    amplitude_ *= amplitude;
  }
  mask_ = Eigen::VectorXd::Ones(field.values.size());
  if (field.measured.size() > 0) mask_ = (field.measured.array() != 0).cast<double>().reshaped();
  require(count() > 0, "No entry of the data is marked as measured. Check the mask.");
}

Eigen::VectorXcd Sampling::entries(const Eigen::MatrixXcd& values) const {
  return values.reshaped().cwiseProduct(mask_) * (kI / (4 * amplitude_ * std::sqrt(values.size())));
}

Eigen::MatrixXcd Sampling::values(const Eigen::VectorXcd& entries) const {
  return entries.reshaped(receivers_.cols(), sources_.cols()) *
         (-4.0 * kI * amplitude_ * std::sqrt(entries.size()));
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
