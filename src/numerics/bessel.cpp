#include "numerics/bessel.h"

// Boost words its exceptions with streams, which would make the module a tenth larger. Without them
// a pole gives an infinity, and a bad argument a NaN.
#define BOOST_MATH_DOMAIN_ERROR_POLICY ignore_error
#define BOOST_MATH_POLE_ERROR_POLICY ignore_error
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error
#define BOOST_MATH_EVALUATION_ERROR_POLICY ignore_error
#define BOOST_MATH_ROUNDING_ERROR_POLICY ignore_error

#include <algorithm>
#include <boost/math/special_functions/bessel.hpp>

namespace bornscope {
namespace {

// WebAssembly's long double is emulated in software, and thirty times slower.
using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

}  // namespace

double bessel_j(int order, double x) { return boost::math::cyl_bessel_j(order, x, Policy()); }

double bessel_y(int order, double x) { return boost::math::cyl_neumann(order, x, Policy()); }

void bessel_j_table(double x, std::span<double> values) {
  const int count = static_cast<int>(values.size());
  if (x < 1e-9) {  // The first term of the power series is exact to rounding.
    double term = 1;
    for (int m = 0; m < count; ++m) {
      values[m] = term;
      term *= x / (2 * (m + 1));
    }
    return;
  }
  const int start =
      std::max(count, static_cast<int>(x)) + 16 + static_cast<int>(transition_zone(x, 10));
  constexpr double kHuge = 0x1p600;
  double above = 0;
  double current = 1;
  double sum = 0;  // J_0 + 2 J_2 + 2 J_4 + ... = 1 fixes the scale.
  for (int m = start; m >= 0; --m) {
    if (m < count) values[m] = current;
    if (m % 2 == 0) sum += m == 0 ? current : 2 * current;
    const double below = 2 * m / x * current - above;
    above = current;
    current = below;
    if (std::abs(current) > kHuge) {
      for (int k = m; k < count; ++k) values[k] /= kHuge;
      above /= kHuge;
      current /= kHuge;
      sum /= kHuge;
    }
  }
  for (double& value : values) value /= sum;
}

}  // namespace bornscope
