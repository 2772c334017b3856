#include <gtest/gtest.h>

#include <vector>

#include "numerics/bessel.h"
#include "numerics/fft.h"
#include "numerics/quadrature.h"

namespace bornscope {
namespace {

TEST(BesselTable, AgreesWithBoost) {
  for (const double x : {0.0, 1e-12, 1e-6, 0.3, 2.404825557695773, 30.0, 255.5}) {
    std::vector<double> table(300);
    bessel_j_table(x, table);
    for (int m = 0; m < 300; ++m) {
      const double expected = bessel_j(m, x);
      const double scale = m > x ? std::abs(expected) : 0.1;
      EXPECT_NEAR(table[m], expected, 1e-12 * scale + 1e-290) << "J_" << m << "(" << x << ")";
    }
  }
}

TEST(GaussLegendre, IsExactUpToDegreeTwoNMinusOne) {
  for (const int count : {1, 2, 7, 250}) {
    const GaussLegendre rule(count);
    for (const int degree : {0, count, 2 * count - 1}) {
      const double sum = rule.weights.dot(rule.nodes.array().pow(degree).matrix());
      EXPECT_NEAR(sum * (degree + 1), 1, 1e-12) << count << " nodes, degree " << degree;
    }
  }
}

TEST(GaussLegendre, InterpolatesASmoothFunction) {
  const GaussLegendre rule(41);
  const Eigen::VectorXd points = Eigen::VectorXd::LinSpaced(11, 0, 1);
  const Eigen::VectorXd values =
      rule.interpolation(points) * (20 * rule.nodes).array().cos().matrix();
  for (int k = 0; k < 11; ++k) EXPECT_NEAR(values[k], std::cos(20 * points[k]), 1e-13);
}

TEST(Fft, AgreesWithDirectSumsAtAnyLength) {
  for (const int size : {1, 2, 21, 62, 250, 251}) {
    for (const auto direction : {FftDirection::kForward, FftDirection::kInverse}) {
      const Eigen::MatrixXcd input = Eigen::MatrixXcd::Random(2, size);
      Eigen::MatrixXcd output = input;
      fft_rows(output, direction);
      const double sign = direction == FftDirection::kForward ? -1 : 1;
      for (int k = 0; k < size; ++k) {
        Complex sum = 0;
        for (int l = 0; l < size; ++l) {
          sum += input(1, l) * std::polar(1.0, sign * kTwoPi * (k * l % size) / size);
        }
        EXPECT_LT(std::abs(output(1, k) - sum), 1e-12) << "length " << size;
      }
    }
  }
}

}  // namespace
}  // namespace bornscope
