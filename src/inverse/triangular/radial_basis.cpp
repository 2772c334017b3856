#include "inverse/triangular/radial_basis.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "numerics/bessel.h"
#include "preparation/coefficients.h"

namespace bornscope {

BesselProducts::BesselProducts(double kappa_radius, int truncation, const GaussLegendre& rule)
    : bessel_(rule.nodes.size(), truncation + 1),
      root_weights_(rule.weights.cwiseProduct(rule.nodes).cwiseSqrt()) {
  std::vector<double> orders(truncation + 1);
  for (int i = 0; i < rule.nodes.size(); ++i) {
    bessel_j_table(kappa_radius * rule.nodes[i], orders);
    for (int m = 0; m <= truncation; ++m) bessel_(i, m) = orders[m];
  }
}

Qr BesselProducts::orthonormalise(int j, Orthogonalisation method) const {
  const int truncation = static_cast<int>(bessel_.cols()) - 1;
  Eigen::MatrixXd products(bessel_.rows(), block_size(truncation, j));
  Eigen::VectorXd sizes(products.cols());
  for (int k = 0; k < products.cols(); ++k) {
    const int m = k + (j + 1) / 2;
    const double sign = m < j ? sign_power(m - j) : 1;
    auto column = products.col(k);
    column = sign *
             root_weights_.cwiseProduct(bessel_.col(m)).cwiseProduct(bessel_.col(std::abs(m - j)));
    // High orders are too small to square. A power of two rescales them without rounding.
    sizes[k] = std::ldexp(1.0, std::ilogb(std::max(column.cwiseAbs().maxCoeff(), 1e-300)));
    column *= 1 / sizes[k];
  }
  Qr qr = method == Orthogonalisation::kHouseholder ? householder_qr(std::move(products))
                                                    : gram_schmidt_qr(std::move(products));
  qr.q = root_weights_.cwiseInverse().asDiagonal() * qr.q;
  qr.r = qr.r * sizes.asDiagonal();
  return qr;
}

int radial_nodes_needed(double kappa_radius, int truncation) {
  // Orthonormalising raises the degree to about 2N; the Bessel functions alone need kappa R.
  const double degree = truncation + std::max<double>(truncation, kappa_radius);
  return static_cast<int>(degree + 5 * std::cbrt(kappa_radius)) + 8;
}

double squared_orthonormality_defect(const Eigen::MatrixXd& basis, const GaussLegendre& rule) {
  const Eigen::MatrixXd weighted = rule.weights.cwiseProduct(rule.nodes).asDiagonal() * basis;
  Eigen::MatrixXd gram = basis.transpose().lazyProduct(weighted);
  gram.diagonal().array() -= 1;
  return gram.squaredNorm();
}

}  // namespace bornscope
