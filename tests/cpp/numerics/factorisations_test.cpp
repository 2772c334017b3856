#include "numerics/factorisations.h"

#include <gtest/gtest.h>

#include "numerics/least_squares.h"
#include "numerics/products.h"

namespace bornscope {
namespace {

using Eigen::MatrixXd;

double orthonormality_defect(const MatrixXd& q) {
  return (product(q.transpose(), q) - MatrixXd::Identity(q.cols(), q.cols())).norm();
}

/// A matrix with the given singular values.
MatrixXd with_spectrum(int rows, const Eigen::VectorXd& values) {
  const MatrixXd left =
      householder_qr(MatrixXd::Random(rows, values.size())).q * values.asDiagonal();
  return product(left, householder_qr(MatrixXd::Random(values.size(), values.size())).q);
}

Eigen::VectorXd falling_to(double smallest, int count) {
  return Eigen::ArrayXd::LinSpaced(count, 0, std::log(smallest)).exp();
}

TEST(Qr, OnlyHouseholderStaysOrthonormalWhenIllConditioned) {
  const MatrixXd a = with_spectrum(30, falling_to(1e-12, 13));
  const Qr householder = householder_qr(a);
  const Qr gram_schmidt = gram_schmidt_qr(a);
  for (const Qr& qr : {householder, gram_schmidt}) {
    EXPECT_LT((product(qr.q, qr.r) - a).norm(), 1e-14);
    EXPECT_TRUE(qr.r.isUpperTriangular(0));
    EXPECT_GE(qr.r.diagonal().minCoeff(), 0);
  }
  EXPECT_LT(orthonormality_defect(householder.q), 1e-14);
  EXPECT_GT(orthonormality_defect(gram_schmidt.q), 1e-7);
  EXPECT_LT(orthonormality_defect(gram_schmidt.q), 1e-2);  // The classical variant loses it all.
}

TEST(Svd, RecoversKnownSingularValues) {
  Eigen::VectorXd clustered(7);
  clustered << 3, 1, 1, 1, 1e-9, 0, 0;
  for (const Eigen::VectorXd& values : {falling_to(1e-20, 40), clustered, falling_to(0.5, 2),
                                        falling_to(1, 1), Eigen::VectorXd::Zero(3).eval()}) {
    const MatrixXd a = with_spectrum(static_cast<int>(values.size()), values);
    const Svd svd = singular_value_decomposition(a);
    const MatrixXd scaled = svd.u * svd.values.asDiagonal();
    EXPECT_LT((svd.values - values).norm(), 1e-14);
    EXPECT_LT((product(scaled, svd.v.transpose()) - a).norm(), 1e-14);
    EXPECT_LT(orthonormality_defect(svd.u) + orthonormality_defect(svd.v), 1e-13);
  }
}

TEST(LeastSquares, ReachesTheDampedMinimiserOfEachAnchor) {
  const Eigen::VectorXcd diagonal = Eigen::VectorXcd::Random(6);
  const Eigen::VectorXcd b = Eigen::VectorXcd::Random(6);
  const LinearMap map{
      [&](const Eigen::VectorXcd& x) { return diagonal.cwiseProduct(x).eval(); },
      [&](const Eigen::VectorXcd& y) { return diagonal.conjugate().cwiseProduct(y).eval(); }};
  LeastSquares solver(map, b, 0.5);
  for (int round = 0; round < 2; ++round) {
    const Eigen::VectorXcd anchor = Eigen::VectorXcd::Random(6);
    solver.set_anchor(anchor);
    for (int step = 0; step < 6; ++step) solver.iterate();
    for (int i = 0; i < 6; ++i) {
      const Complex exact =
          (std::conj(diagonal[i]) * b[i] + 0.5 * anchor[i]) / (std::norm(diagonal[i]) + 0.5);
      EXPECT_LT(std::abs(solver.solution()[i] - exact), 1e-10);
    }
  }
}

}  // namespace
}  // namespace bornscope
