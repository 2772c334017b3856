#include "numerics/least_squares.h"

#include <utility>

namespace bornscope {

LeastSquares::LeastSquares(LinearMap map, Eigen::VectorXcd b, double damping,
                           VectorMap preconditioner)
    : map_(std::move(map)),
      damping_(damping),
      preconditioner_(std::move(preconditioner)),
      residual_(std::move(b)),
      back_projection_(map_.adjoint(residual_)),
      x_(Eigen::VectorXcd::Zero(back_projection_.size())),
      negligible_slope_(1e-24 * back_projection_.squaredNorm()) {
  set_anchor(x_);
}

Eigen::VectorXcd LeastSquares::descent() {
  Eigen::VectorXcd downhill = back_projection_ + damping_ * (anchor_ - x_);
  slope_ = downhill.squaredNorm();
  if (!preconditioner_) return downhill;
  Eigen::VectorXcd direction = preconditioner_(downhill);
  slope_ = downhill.dot(direction).real();
  return direction;
}

void LeastSquares::set_anchor(Eigen::VectorXcd anchor) {
  anchor_ = std::move(anchor);
  direction_ = descent();
}

bool LeastSquares::iterate() {
  if (!(slope_ > negligible_slope_)) return false;
  const Eigen::VectorXcd image = map_.apply(direction_);
  const double curvature = image.squaredNorm() + damping_ * direction_.squaredNorm();
  if (!(curvature > 0)) return false;
  const double length = slope_ / curvature;
  x_ += length * direction_;
  residual_ -= length * image;
  back_projection_ = map_.adjoint(residual_);
  const double previous_slope = slope_;
  const Eigen::VectorXcd downhill = descent();
  direction_ = downhill + slope_ / previous_slope * direction_;
  return true;
}

}  // namespace bornscope
