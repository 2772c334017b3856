#include "numerics/bessel_scale.h"

#include <algorithm>
#include <cmath>

#include "numerics/bessel.h"

namespace bornscope {
namespace {

/// J_m(z) / J_(m-1)(z), from the ratio one order above. The tiny term steps over a zero of J.
template <class Number>
Number ratio_below(Number z, int m, Number above) {
  return z / (2.0 * m - z * above + 1e-300);
}

/// J_(order+1)(z) / J_order(z), from its continued fraction.
template <class Number>
Number last_ratio(Number z, int order) {
  const double size = std::abs(z);
  const int start = std::max<int>(order, size) + 12 + static_cast<int>(transition_zone(size, 8));
  Number ratio = 0;
  for (int m = start; m > order; --m) ratio = ratio_below(z, m, ratio);
  return ratio;
}

}  // namespace

BesselScale::BesselScale(double x, int order)
    : shrink_(order + 2), logarithms_(order + 1), inverses_(order + 1) {
  shrink_[0] = inverses_[0] = 1;
  logarithms_[0] = 0;
  Complex ratio = hankel_function(0, x) / hankel_function(1, x);  // H_(m-1) / H_m
  for (int m = 1; m <= order + 1; ++m) {
    shrink_[m] = std::abs(ratio);
    ratio = 1.0 / (2 * m / x - ratio);
  }
  for (int m = 1; m <= order; ++m) {
    logarithms_[m] = logarithms_[m - 1] - std::log(shrink_[m]);
    inverses_[m] = inverses_[m - 1] * shrink_[m];
  }
}

BesselScale::Table BesselScale::table(double x, int order) const {
  Table table{Eigen::VectorXd(order + 1), Eigen::VectorXd(order + 1)};
  auto& [j, y] = table;
  const double two_over_x = 2 / x;
  // Y is stable upward. `above` is the next order, at the scale of the current one.
  y[0] = bessel_y(0, x);
  double above = bessel_y(1, x);
  for (int m = 1; m <= order; ++m) {
    y[m] = above * shrink_[m];
    above = m * two_over_x * y[m] - y[m - 1] * shrink_[m];
  }
  // J is stable downward, and the Wronskian J_(m+1) Y_m - J_m Y_(m+1) = 2 / (pi x) starts it.
  const double ratio = last_ratio(x, order);
  j[order] = two_over_x / kPi / (ratio * y[order] - above);
  above = ratio * j[order];
  for (int m = order; m > 0; --m) {
    j[m - 1] = (m * two_over_x * j[m] - above) * shrink_[m];
    above = j[m] * shrink_[m];
  }
  return table;
}

Eigen::VectorXd BesselScale::regular(double x, int order) const {
  Eigen::VectorXd j(order + 1);  // First the ratios J_m / J_(m-1).
  double ratio = last_ratio(x, order);
  for (int m = order; m > 0; --m) j[m] = ratio = ratio_below(x, m, ratio);
  // Start from whichever of J_0 and J_1 is farther from a zero.
  j[0] = std::abs(ratio) < 1 ? bessel_j(0, x) : bessel_j(1, x) / ratio;
  for (int m = 1; m <= order; ++m) j[m] *= j[m - 1] / shrink_[m];
  return j;
}

void BesselScale::hankel(double x, Eigen::Ref<Eigen::VectorXcd> values) const {
  const double two_over_x = 2 / x;
  values[0] = hankel_function(0, x);
  Complex above = hankel_function(1, x);
  for (int m = 1; m < values.size(); ++m) {
    values[m] = above * shrink_[m];
    above = m * two_over_x * values[m] - values[m - 1] * shrink_[m];
  }
}

Eigen::VectorXcd bessel_j_ratios(Complex z, int order) {
  Eigen::VectorXcd ratios(order + 1);
  ratios[order] = last_ratio(z, order);
  for (int m = order; m > 0; --m) ratios[m - 1] = ratio_below(z, m, ratios[m]);
  return ratios;
}

}  // namespace bornscope
