#include "inverse/prolate/prolate_basis.h"

#include <gtest/gtest.h>

#include <cmath>
#include <utility>

#include "numerics/bessel.h"
#include "numerics/quadrature.h"

namespace bornscope {
namespace {

ProlateBasis basis_above(double bandwidth, double cutoff) {
  const double threshold = cutoff * largest_prolate_eigenvalue(bandwidth);
  ProlateBasis basis;
  for (int order = 0; basis.emplace_back(bandwidth, order, threshold).count() > 0; ++order) {
  }
  return basis;
}

Eigen::MatrixXd values_at(const RadialProlates& prolates, int order, const Eigen::VectorXd& radii) {
  return zernike_values(order, static_cast<int>(prolates.zernike.rows()), radii) * prolates.zernike;
}

TEST(Prolates, HaveTheKnownLargestEigenvalueAndCounts) {
  EXPECT_NEAR(largest_prolate_eigenvalue(60), 0.104719755120, 1e-12);
  EXPECT_EQ(function_count(basis_above(60, 0.9)), 843);
  EXPECT_EQ(function_count(basis_above(60, 0.1)), 1067);
  // With no bandwidth the operator integrates over the disc.
  EXPECT_NEAR(largest_prolate_eigenvalue(1e-8), kPi, 1e-12);
}

TEST(Prolates, EigenvaluesSumToTheHilbertSchmidtNorm) {
  // The kernel has modulus one on a pair of discs of area pi.
  for (const double bandwidth : {0.3, 7.0, 45.0}) {
    double sum = 0;
    for (const RadialProlates& order : basis_above(bandwidth, 1e-8)) {
      sum += (sum == 0 ? 1 : 2) * order.eigenvalues.squaredNorm();
    }
    EXPECT_NEAR(sum, kPi * kPi, 1e-10) << bandwidth;
  }
}

TEST(Prolates, AreOrthonormalAndSatisfyTheirIntegralEquation) {
  const Eigen::VectorXd radii = Eigen::VectorXd::LinSpaced(5, 0.03, 0.99);
  for (const auto& [bandwidth, order] :
       {std::pair{2.0, 1}, {60, 0}, {60, 7}, {60, 58}, {400, 150}, {512, 500}}) {
    const GaussLegendre rule(prolate_degree(bandwidth) + 2);
    const Eigen::VectorXd weights = rule.weights.cwiseProduct(rule.nodes);
    const double largest = largest_prolate_eigenvalue(bandwidth);
    const RadialProlates prolates(bandwidth, order, 1e-12 * largest);
    ASSERT_GT(prolates.count(), 1);
    const Eigen::MatrixXd values = values_at(prolates, order, rule.nodes);
    const Eigen::MatrixXd weighted = weights.asDiagonal() * values;
    EXPECT_TRUE((values.transpose() * weighted).isIdentity(1e-11)) << bandwidth << ", " << order;

    // The integral over the angle turns the plane wave into 2 pi i^m J_m.
    const Eigen::MatrixXd arguments = bandwidth * radii * rule.nodes.transpose();
    const Eigen::MatrixXd kernel =
        arguments.unaryExpr([m = order](double x) { return kTwoPi * bessel_j(m, x); });
    const Eigen::MatrixXd expected =
        values_at(prolates, order, radii) * prolates.eigenvalues.asDiagonal();
    EXPECT_LT((kernel * weighted - expected).cwiseAbs().maxCoeff(), 1e-10 * largest)
        << bandwidth << ", " << order;
  }
}

}  // namespace
}  // namespace bornscope
