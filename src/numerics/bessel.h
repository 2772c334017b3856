#pragma once

#include <span>

namespace bornscope {

/// J_order(x), one value, from Boost.Math.
double bessel_j(int order, double x);

/// Y_order(x) for x > 0, one value, from Boost.Math.
double bessel_y(int order, double x);

/// Fills `values` with J_0(x), J_1(x), ... for x >= 0, by Miller's backward recurrence.
void bessel_j_table(double x, std::span<double> values);

}  // namespace bornscope
