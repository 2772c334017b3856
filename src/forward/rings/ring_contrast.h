#pragma once

#include <algorithm>
#include <vector>

#include "numerics/products.h"

namespace bornscope {

/// A contrast on equally wide rings about the origin, by its Fourier coefficients on the circle in
/// the middle of each. Scalar is double or Complex.
template <class Scalar>
struct RingContrast {
  /// All zero. The orders must not fall from one ring to the next.
  RingContrast(double width, std::vector<int> ring_orders)
      : width(width),
        orders(std::move(ring_orders)),
        cosines(Matrix<Scalar>::Zero(2 * orders.back() + 1, rings())),
        sines(cosines) {}

  [[nodiscard]] int rings() const { return static_cast<int>(orders.size()); }
  [[nodiscard]] double radius(int ring) const { return (ring + 0.5) * width; }

  [[nodiscard]] bool is_empty(int ring) const {
    return cosines.col(ring).isZero(0) && sines.col(ring).isZero(0);
  }

  double width;
  std::vector<int> orders;  ///< The highest angular order of the field on each ring.
  Matrix<Scalar> cosines;   ///< [k, ring]: the mean of q cos(k phi), for k up to twice the order.
  Matrix<Scalar> sines;     ///< Likewise.
};

/// Even the innermost rings need some orders, for the transition zone of the Bessel functions.
inline constexpr double kOrderMargin = 6;

/// Orders that grow in step with the radius up to `max_order`, with a margin.
inline std::vector<int> ring_orders(int rings, int max_order, double margin = kOrderMargin) {
  std::vector<int> orders(rings);
  for (int ring = 0; ring < rings; ++ring) {
    orders[ring] = std::min(max_order, static_cast<int>(max_order * (ring + 0.5) / rings + margin));
  }
  return orders;
}

/// The midpoint rule misses the kink that the Green's function has on each ring. Sweeping q times
/// this factor in place of q makes up for it, and raises the order of accuracy from two to four.
/// The true field is then the swept one times the factor.
template <class Scalar>
Scalar kink_factor(Scalar q, double kappa_width) {
  return 1.0 / (1.0 + kappa_width * kappa_width / 12 * q);
}

}  // namespace bornscope
