#include "numerics/quadrature.h"

#include <cmath>
#include <utility>

#include "numerics/error.h"

namespace bornscope {
namespace {

/// The Legendre polynomial P_degree and its derivative at x.
std::pair<double, double> legendre(int degree, double x) {
  double previous = 1;
  double value = x;
  for (int k = 2; k <= degree; ++k) {
    previous = std::exchange(value, ((2 * k - 1) * x * value - (k - 1) * previous) / k);
  }
  return {value, degree * (previous - x * value) / ((1 - x) * (1 + x))};
}

}  // namespace

GaussLegendre::GaussLegendre(int count) {
  require(count >= 1, "A quadrature rule needs at least one node, not ", count, ".");
  nodes.resize(count);
  weights.resize(count);
  for (int i = 0; 2 * i < count; ++i) {
    // Newton's method squares the error of this asymptotic guess, so five steps reach rounding.
    double x = std::cos(kPi * (i + 0.75) / (count + 0.5));
    for (int newton_step = 0; newton_step < 5; ++newton_step) {
      const auto [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    const double slope = legendre(count, x).second;
    nodes[i] = (1 - x) / 2;
    nodes[count - 1 - i] = (1 + x) / 2;
    weights[i] = weights[count - 1 - i] = 1 / ((1 - x) * (1 + x) * slope * slope);
  }
}

Eigen::MatrixXd GaussLegendre::interpolation(const Eigen::VectorXd& points) const {
  // The barycentric formula; at Gauss nodes its weights are +-sqrt(r (1 - r) w).
  Eigen::MatrixXd matrix(points.size(), nodes.size());
  for (int i = 0; i < nodes.size(); ++i) {
    const double weight = sign_power(i) * std::sqrt(nodes[i] * (1 - nodes[i]) * weights[i]);
    for (int k = 0; k < points.size(); ++k) {
      const double gap = points[k] - nodes[i];
      matrix(k, i) = weight / (gap == 0 ? 1e-100 : gap);
    }
  }
  const Eigen::VectorXd sums = matrix.rowwise().sum();
  return sums.cwiseInverse().asDiagonal() * matrix;
}

}  // namespace bornscope
