#include "waves/disc_waves.h"

#include <cmath>

#include "numerics/angular_basis.h"

namespace bornscope {

DiscWaves::DiscWaves(const Disc& disc, double kappa, int order)
    : center(disc.center), scale(kappa * disc.radius, order), response(order + 1) {
  // The field and its slope are continuous at the edge. With rho = n J_(m+1)(n x) / J_m(n x),
  // that makes the coefficient -(J_(m+1) - rho J_m) / (H_(m+1) - rho H_m).
  const double x = kappa * disc.radius;
  const Complex index = std::sqrt(1.0 + disc.value);
  const Eigen::VectorXcd inside = bessel_j_ratios(index * x, order);
  const BesselScale wider(x, order + 1);
  const auto [j, y] = wider.table(x, order + 1);
  for (int m = 0; m <= order; ++m) {
    const double growth = std::exp(wider.logarithms()[m + 1] - wider.logarithms()[m]);
    const Complex rho = index * inside[m];
    const Complex regular = j[m + 1] / growth - rho * j[m];
    const Complex singular = y[m + 1] * growth - rho * y[m];
    response[m] = -regular / (regular * std::pow(scale.inverses()[m], 2) + kI * singular);
  }
}

Eigen::MatrixXcd translation(const DiscWaves& to, const DiscWaves& from, double kappa) {
  const Point offset = to.center - from.center;
  const BesselScale apart(kappa * offset.norm(), to.order() + from.order());
  Eigen::VectorXcd hankel(apart.order() + 1);
  apart.hankel(kappa * offset.norm(), hankel);
  Eigen::VectorXcd turns(hankel.size());
  const double angle = std::atan2(offset.y(), offset.x());
  for (int k = 0; k < turns.size(); ++k) turns[k] = std::polar(1.0, k * angle);

  // Graf: H_n exp(i n phi) is the sum over all m of H_(n-m) exp(i (n-m) angle) J_m exp(i m phi).
  Eigen::MatrixXcd matrix(mode_count(to.order()), mode_count(from.order()));
  for (int n = 0; n <= from.order(); ++n) {
    for (int m = 0; m <= to.order(); ++m) {
      const double log_scale = to.scale.logarithms()[m] + from.scale.logarithms()[n];
      const double norm = m > 0 && n > 0 ? 1 : m + n > 0 ? std::sqrt(0.5) : 0.5;
      const auto term = [&](int k, double sign) {
        const Complex size = sign * norm * std::exp(apart.logarithms()[k] - log_scale) * hankel[k];
        return std::pair(size * turns[k].real(), size * turns[k].imag());
      };
      const auto [sum_cos, sum_sin] = term(n + m, sign_power(m));
      auto [gap_cos, gap_sin] = term(std::abs(n - m), n < m ? sign_power(n - m) : 1);
      if (n < m) gap_sin = -gap_sin;
      matrix(2 * m, 2 * n) = gap_cos + sum_cos;
      if (m > 0) matrix(2 * m - 1, 2 * n) = sum_sin - gap_sin;
      if (n > 0) matrix(2 * m, 2 * n - 1) = sum_sin + gap_sin;
      if (m > 0 && n > 0) matrix(2 * m - 1, 2 * n - 1) = gap_cos - sum_cos;
    }
  }
  return matrix;
}

}  // namespace bornscope
