#include "model/quantity.h"

#include <cmath>
#include <limits>

#include "numerics/error.h"

namespace bornscope {
namespace {

void check_background(double background) {
  require(background > 0 && std::isfinite(background),
          "The background's value must be a positive number, not ", background, ".");
}

}  // namespace

Eigen::MatrixXcd from_contrast(const Eigen::MatrixXcd& contrast, Quantity quantity,
                               double background) {
  check_background(background);
  return contrast.unaryExpr([&](const Complex& q) -> Complex {
    if (quantity == Quantity::kPermittivity) return background * (1.0 + q);
    constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
    if (!(q.real() > -1)) return {kNone, kNone};
    const Complex root = std::sqrt(1.0 + q);
    return quantity == Quantity::kIndex ? background * root : background / root;
  });
}

Eigen::MatrixXcd to_contrast(const Eigen::MatrixXcd& values, Quantity quantity, double background) {
  check_background(background);
  return values.unaryExpr([&](const Complex& value) -> Complex {
    require(value.real() > 0, "An index, a permittivity or a speed must be positive, not ",
            value.real(), ". Put the background's value where there is no object.");
    const Complex ratio = quantity == Quantity::kSpeed ? background / value : value / background;
    if (std::abs(ratio - 1.0) <= std::numeric_limits<float>::epsilon()) return 0;
    return (quantity == Quantity::kPermittivity ? ratio : ratio * ratio) - 1.0;
  });
}

}  // namespace bornscope
