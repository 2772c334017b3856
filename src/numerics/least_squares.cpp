#include "numerics/least_squares.h"

#include <utility>

namespace bornscope {

LeastSquares::LeastSquares(LinearMap map, Eigen::VectorXcd b, double damping)
    : map_(std::move(map)),
      damping_(damping),
      residual_(std::move(b)),
      back_projection_(map_.adjoint(residual_)),
      x_(Eigen::VectorXcd::Zero(back_projection_.size())),
      negligible_slope_(1e-24 * back_projection_.squaredNorm()) {
  set_anchor(x_);
}

Eigen::VectorXcd LeastSquares::descent() const {
  return back_projection_ + damping_ * (anchor_ - x_);
}

void LeastSquares::set_anchor(Eigen::VectorXcd anchor) {
  anchor_ = std::move(anchor);
  direction_ = descent();
  slope_ = direction_.squaredNorm();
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
  const Eigen::VectorXcd downhill = descent();
  const double previous_slope = std::exchange(slope_, downhill.squaredNorm());
  direction_ = downhill + slope_ / previous_slope * direction_;
  return true;
}

}  // namespace bornscope
