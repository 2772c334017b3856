#include <gtest/gtest.h>

#include "numerics/angular_basis.h"
#include "numerics/angular_product.h"
#include "numerics/bessel.h"
#include "numerics/bessel_scale.h"
#include "numerics/lu.h"
#include "numerics/products.h"

namespace bornscope {
namespace {

template <class Scalar>
class Products : public testing::Test {};
using Scalars = testing::Types<float, double, std::complex<float>, Complex>;
TYPED_TEST_SUITE(Products, Scalars);

TYPED_TEST(Products, AgreeWithEigen) {
  using Dense = Matrix<TypeParam>;
  const double limit = 50 * Eigen::NumTraits<TypeParam>::epsilon();
  // Sizes that cut a tile, fill one, and span several blocks.
  for (const auto [rows, depth, columns] :
       {std::array{1, 1, 1}, {8, 3, 5}, {13, 300, 7}, {200, 9, 11}, {3, 0, 2}}) {
    const Dense a = Dense::Random(rows, depth);
    const Dense b = Dense::Random(depth, columns);
    const Dense a_transposed = a.transpose();
    const Dense b_transposed = b.transpose();
    const Dense expected = a.lazyProduct(b);
    EXPECT_LE((product(a, b) - expected).norm(), limit * expected.norm());

    Dense framed = Dense::Ones(rows + 3, columns + 2);
    Dense sum = framed;
    sum.block(2, 1, rows, columns) += expected;
    multiply_add(framed.block(2, 1, rows, columns), a_transposed.transpose(), b);
    EXPECT_LE((framed - sum).norm(), limit * sum.norm());
    multiply_subtract(framed.block(2, 1, rows, columns), a, b_transposed.transpose());
    EXPECT_LE((framed.array() - 1).matrix().norm(), limit * sum.norm());
  }
}

TYPED_TEST(Products, SkipATriangle) {
  using Dense = Matrix<TypeParam>;
  const double limit = 50 * Eigen::NumTraits<TypeParam>::epsilon();
  for (const int size : {1, 13, 300}) {
    const Dense lower = Dense::Random(size, size).template triangularView<Eigen::Lower>();
    const Dense b = Dense::Random(size, size);
    const Dense expected = product(lower, b);
    Dense c = Dense::Ones(size, size);
    multiply(c, lower, b, Triangle::kOfLeft);
    EXPECT_LE((c - expected).norm(), limit * expected.norm());
    c.setOnes();
    multiply(c, lower, b, Triangle::kOfResult);
    EXPECT_LE(Dense((c - expected).template triangularView<Eigen::Lower>()).norm(),
              limit * expected.norm());
  }
}

TYPED_TEST(Products, ByFftAgreeWithTheMultiplicationMatrix) {
  using Dense = Matrix<TypeParam>;
  using Exact = std::conditional_t<Batch<TypeParam>::kIsReal, double, Complex>;
  const double limit = 50 * Eigen::NumTraits<TypeParam>::epsilon();
  std::vector<typename Batch<TypeParam>::Value> room;
  for (const int order : {0, 1, 3, 5, 9, 15, 17, 29, 70}) {  // Every radix, and full lengths.
    const int modes = mode_count(order);
    const Matrix<Exact> q = Matrix<Exact>::Random(modes, 2);
    Matrix<Exact> dense(modes, modes);
    multiplication_matrix<Exact>(&q(0, 0), &q(0, 1), dense);
    const Dense u = Dense::Random(Batch<TypeParam>::padded(9), modes);
    const Dense v = Dense::Random(u.rows(), modes);
    const Dense expected = product(u, Dense(dense.template cast<TypeParam>()));
    Dense by_fft(u.rows(), modes);
    AngularProduct<TypeParam>(&q(0, 0), &q(0, 1), order, 1, room).apply(u, by_fft, room);
    EXPECT_LE((by_fft - expected).norm(), limit * expected.norm()) << "order " << order;

    Matrix<Exact> gradient = Matrix<Exact>::Zero(modes, 2);
    add_product_gradient(u, v, 1, &gradient(0, 0), &gradient(0, 1));
    EXPECT_LE(std::abs(gradient.cwiseProduct(q).sum() - Exact(expected.cwiseProduct(v).sum())),
              limit * expected.norm() * v.norm())
        << "order " << order;
  }
}

template <class Scalar>
void check_lu() {
  for (const int size : {1, 4, 5, 70, 131}) {
    Matrix<Scalar> matrix = Matrix<Scalar>::Random(size, size);
    if (size > 1) matrix.diagonal().setZero();  // Fails without pivoting.
    const Matrix<Scalar> expected = Matrix<Scalar>::Random(size, 7);
    Matrix<Scalar> solution = matrix.lazyProduct(expected);
    Lu<Scalar>(matrix).solve(solution);
    EXPECT_LT((solution - expected).norm(), 1e-10 * expected.norm()) << "size " << size;
    const Matrix<Scalar> symmetric = matrix + matrix.transpose();
    solution = matrix.lazyProduct(symmetric);
    Lu<Scalar>(matrix).solve_symmetric(solution);
    EXPECT_LE((solution - symmetric).norm(), 1e-10 * symmetric.norm()) << "size " << size;
  }
}

TEST(Lu, SolvesRealSystems) { check_lu<double>(); }

TEST(Lu, SolvesComplexSystems) { check_lu<Complex>(); }

TEST(BesselScale, TablesAgreeWithBoost) {
  for (const double reference : {0.3, 2.404825557695773, 30.0, 255.5}) {
    for (const int order : {0, 5, static_cast<int>(reference) + 60}) {
      const BesselScale scale(reference, order);
      const double x = 1.2 * reference;
      const auto [j, y] = scale.table(x, order);
      Eigen::VectorXcd h(order + 1);
      scale.hankel(x, h);
      for (int m = 0; m <= order; ++m) {
        const double inverse = scale.inverses()[m];
        const Complex expected(bessel_j(m, x), bessel_y(m, x));
        const double size_of_j = m > x ? std::abs(expected.real()) : 0.1;
        EXPECT_NEAR(j[m] * inverse, expected.real(), 1e-11 * size_of_j) << m << " at " << x;
        EXPECT_NEAR(y[m] / inverse, expected.imag(), 1e-11 * std::abs(expected));
        EXPECT_LT(std::abs(h[m] / inverse - expected), 1e-11 * std::abs(expected));
        EXPECT_NEAR(std::log(inverse), -scale.logarithms()[m], 1e-11);
      }
    }
  }
}

TEST(BesselScale, StaysInRangeWhereTheFunctionsDoNot) {
  const auto [j, y] = BesselScale(0.01, 500).table(0.01, 500);
  EXPECT_NEAR(j[500] * y[500] * kPi * 500, -1, 1e-8);  // J_m Y_m tends to -1 / (pi m).
}

TEST(BesselRatios, AgreeWithThePowerSeries) {
  const Complex z(3, 1.5);
  const auto series = [&](int order) {
    Complex term = std::pow(z / 2.0, order) / std::tgamma(order + 1);
    Complex sum = 0;
    for (int k = 1; k < 40; ++k) {
      sum += term;
      term *= -z * z / (4.0 * k * (k + order));
    }
    return sum;
  };
  const Eigen::VectorXcd ratios = bessel_j_ratios(z, 10);
  for (int m = 0; m <= 10; ++m) EXPECT_LT(std::abs(ratios[m] - series(m + 1) / series(m)), 1e-13);
}

}  // namespace
}  // namespace bornscope
