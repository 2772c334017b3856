#pragma once

#include <complex>
#include <span>

namespace bornscope {

/// J_order(x), one value, from Boost.Math.
double bessel_j(int order, double x);

/// Y_order(x) for x > 0, one value, from Boost.Math.
double bessel_y(int order, double x);

/// H_order(x) = J + iY for x > 0, one value.
inline std::complex<double> hankel_function(int order, double x) {
  return {bessel_j(order, x), bessel_y(order, x)};
}

/// Fills `values` with J_0(x), J_1(x), ... for x >= 0, by Miller's backward recurrence.
void bessel_j_table(double x, std::span<double> values);

}  // namespace bornscope
