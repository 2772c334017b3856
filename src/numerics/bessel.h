#pragma once

#include <cmath>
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

/// J_m(x) oscillates for m < x and dies out beyond, across a zone that is cbrt(x) orders wide. This
/// is the length of so many `widths`: that far past x, J_m has fallen by exp(-0.94 widths^1.5). So
/// 2 widths gain one digit, 4 three digits, 8 nine, and 12 all that a double has. Callers add a few
/// orders for small x, where this asymptotic law is too hopeful.
inline double transition_zone(double x, double widths) { return widths * std::cbrt(x); }

/// Fills `values` with J_0(x), J_1(x), ... for x >= 0, by Miller's backward recurrence.
void bessel_j_table(double x, std::span<double> values);

}  // namespace bornscope
