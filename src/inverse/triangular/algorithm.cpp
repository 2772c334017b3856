// The method of Hyvönen and Schätzle, "Direct reconstruction for acoustic inverse Born scattering"
// (arXiv:2606.05977), from top to bottom. Sections, theorems and equations are the paper's.
//
// The contrast in the region B_R(c) is sought as a sum of c_{j,k} Psi_{j,k}, where Psi_{j,k} has
// the angular frequency j and the radial factor R_k^|j|, (3.3) and (3.5). Each j acts on one
// diagonal of the data's coefficients a[m, n] (Remark 3.1), through a lower triangular matrix F^j.
#include <algorithm>
#include <cmath>
#include <vector>

#include "inverse/triangular/regularisation.h"
#include "numerics/bessel.h"
#include "numerics/polar_expansion.h"

namespace bornscope {

// The offline stage needs no data: only kappa R.

// Step 1. Truncation, (4.1). Orders past N = ceil(kappa R) are left out (Remark 4.1).
int default_truncation(double kappa_radius) { return directions_needed(kappa_radius) / 2 - 1; }

// Step 2. The radial bases, Section 3.2. A function on (0, 1) is held as its values at quadrature
// nodes r times sqrt(weight r), so that the inner product of (3.4) is the Euclidean one.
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
  // The products P_m^j(r) = J_m(kappa R r) J_{m-j}(kappa R r) for m = ceil(j / 2)..N, (3.12).
  const int truncation = static_cast<int>(bessel_.cols()) - 1;
  Eigen::MatrixXd products(bessel_.rows(), block_size(truncation, j));
  Eigen::VectorXd sizes(products.cols());
  for (int k = 0; k < products.cols(); ++k) {
    const int m = k + (j + 1) / 2;
    const double sign = m < j ? sign_power(m - j) : 1;  // J_{-n} = (-1)^n J_n.
    auto column = products.col(k);
    column = sign *
             root_weights_.cwiseProduct(bessel_.col(m)).cwiseProduct(bessel_.col(std::abs(m - j)));
    // High orders are too small to square. A power of two rescales them without rounding.
    sizes[k] = std::ldexp(1.0, std::ilogb(std::max(column.cwiseAbs().maxCoeff(), 1e-300)));
    column *= 1 / sizes[k];
  }
  // Orthonormalising them gives the R_k^j (Definition 3.3, (3.14)). That is a QR factorisation.
  Qr qr = method == Orthogonalisation::kHouseholder ? householder_qr(std::move(products))
                                                    : gram_schmidt_qr(std::move(products));
  qr.q = root_weights_.cwiseInverse().asDiagonal() * qr.q;
  qr.r = qr.r * sizes.asDiagonal();
  return qr;
}

// Step 3. The blocks, (3.19): F^j[m, k] = (2 pi)^(3/2) (kappa R)^2 (-i)^j <R_k^j, P_m^j>. Those
// inner products are the triangular factor of step 2. Step 4 moves (-i)^j to the right-hand side,
// so one real matrix serves both j and -j.
TriangularSystem::Block make_block(const BesselProducts& products, int j,
                                   const SystemOptions& options) {
  Qr qr = products.orthonormalise(j, options.orthogonalisation);
  const double scale = std::pow(kTwoPi, 1.5) * options.kappa_radius * options.kappa_radius;
  const Eigen::MatrixXd matrix = scale * qr.r.transpose();
  return {std::move(qr.q), matrix, singular_value_decomposition(matrix)};
}

// The online stage solves F^j c^j = a^j for j = -2N..2N, (4.2).

TriangularSolution solve_triangular(const TriangularSystem& system, const Diagnosis& data,
                                    double kappa_radius, const TriangularOptions& options) {
  // Step 4. The right-hand sides. The coefficients a[m, n] of (3.1) are an FFT of the far field,
  // (5.2). Each a^j is half of the diagonal a[m, m - j], (3.18), averaged with the other half,
  // (3.11). Other methods share this step, so it is in preparation/coefficients.cpp.
  const FrequencyVectors diagonals =
      data_diagonals(data.coefficients(), system.truncation(), options.reciprocity);

  // Step 5. The solution, exact (5a) or regularised (5b). The paper takes the cut-off from
  // Morozov's principle (Example 5.1); regularisation.h has that rule and others.
  const Cutoff cutoff = choose_cutoff(system, diagonals, data, kappa_radius, options);
  const FrequencyVectors expansion = options.rule == CutoffRule::kNone
                                         ? system.substitute(diagonals)
                                         : system.solve(diagonals, cutoff.value);
  return {expansion, cutoff.relative, cutoff.kept_share,
          check_solution(system, diagonals, expansion, cutoff, data, kappa_radius)};
}

// Step 5a. Forward substitution, Theorem 3.4, (3.21).
FrequencyVectors TriangularSystem::substitute(const FrequencyVectors& data) const {
  return for_each_frequency(data, [](const Block& block, Eigen::VectorXcd c) {
    for (int k = 0; k < c.size(); ++k) {
      for (int i = 0; i < k; ++i) c[k] -= block.matrix(k, i) * c[i];
      c[k] /= block.matrix(k, k);
    }
    return c;
  });
}

// Step 5b. The truncated SVD of the block-diagonal system (4.4), which is that of each block.
FrequencyVectors TriangularSystem::solve(const FrequencyVectors& data, double cutoff) const {
  return for_each_frequency(data, [&](const Block& block, const Eigen::VectorXcd& a) {
    Eigen::VectorXcd weights = block.svd.u.transpose().lazyProduct(a);
    for (int k = 0; k < weights.size(); ++k) {
      const double value = block.svd.values[k];
      weights[k] = value >= cutoff && value > 0 ? weights[k] / value : 0.0;
    }
    return block.svd.v.lazyProduct(weights).eval();
  });
}

// Step 6. The contrast, (3.5): the sum of c_{j,k} R_k^|j|(r) exp(i j phi) / sqrt(2 pi).
Image TriangularSystem::synthesise(const FrequencyVectors& expansion, const Region& region,
                                   int grid) const {
  Image image(region, grid);
  const FrequencyVectors profiles =
      for_each_frequency(expansion, [](const Block& block, const Eigen::VectorXcd& c) {
        return block.basis.lazyProduct(c).eval();
      });
  PolarExpansion polar{
      .profiles = Eigen::MatrixXcd(profiles.size(), rule_.nodes.size()),
      .interpolation = [&](const Eigen::VectorXd& radii) { return rule_.interpolation(radii); },
      .degree = static_cast<int>(rule_.nodes.size()),
  };
  for (int i = 0; i < polar.profiles.rows(); ++i) {
    polar.profiles.row(i) = profiles[i].transpose() / std::sqrt(kTwoPi);
  }
  image.values = sample_on_pixels(polar, grid);
  return image;
}

}  // namespace bornscope
