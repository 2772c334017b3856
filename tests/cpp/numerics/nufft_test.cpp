#include "numerics/nufft.h"

#include <gtest/gtest.h>

#include <limits>
#include <random>
#include <utility>

#include "numerics/error.h"

namespace bornscope {
namespace {

/// Random points, strengths and modes, with the transform written out as a matrix.
struct Problem {
  Problem(int rows, int columns, FftDirection direction)
      : points(2, 150), strengths(150), modes(rows, columns), waves(rows * columns, 150) {
    std::mt19937 generator(rows);
    const auto random = [&] { return static_cast<double>(generator()) / (1U << 31U) - 1; };
    for (double& coordinate : points.reshaped()) coordinate = 8 * random();
    points.col(0) = Point(kPi, -kPi);
    points.col(1) = Point(0, kTwoPi);
    for (Complex& value : strengths) value = Complex{random(), random()};
    for (Complex& value : modes.reshaped()) value = Complex{random(), random()};
    const double sign = direction == FftDirection::kForward ? -1 : 1;
    for (int column = 0; column < columns; ++column) {
      for (int row = 0; row < rows; ++row) {
        const Point mode(column - (columns - 1) / 2.0, row - (rows - 1) / 2.0);
        for (int i = 0; i < points.cols(); ++i) {
          waves(column * rows + row, i) = std::polar(1.0, sign * mode.dot(points.col(i)));
        }
      }
    }
  }

  [[nodiscard]] Eigen::VectorXcd type1(FftDirection direction, double tolerance) const {
    NufftType1 sums(static_cast<int>(modes.rows()), static_cast<int>(modes.cols()), direction,
                    tolerance);
    for (int i = 0; i < points.cols(); ++i) sums.add(points.col(i), strengths[i]);
    return sums.modes().reshaped();
  }

  [[nodiscard]] Eigen::VectorXcd type2(FftDirection direction, double tolerance) const {
    const NufftType2 series(modes, direction, tolerance);
    Eigen::VectorXcd values(points.cols());
    for (int i = 0; i < points.cols(); ++i) values[i] = series.at(points.col(i));
    return values;
  }

  Eigen::Matrix2Xd points;
  Eigen::VectorXcd strengths;
  Eigen::MatrixXcd modes;
  Eigen::MatrixXcd waves;  ///< [mode, point]
};

TEST(Nufft, AchievesTheToleranceAskedForWithoutWaste) {
  for (const auto& [rows, columns] : {std::pair{32, 20}, {17, 24}, {1, 45}}) {
    for (const auto direction : {FftDirection::kForward, FftDirection::kInverse}) {
      const Problem problem(rows, columns, direction);
      const Eigen::VectorXcd sums = problem.waves * problem.strengths;
      const Eigen::VectorXcd values = problem.waves.transpose() * problem.modes.reshaped();
      for (int digits = 1; digits <= 13; ++digits) {
        const double asked = std::stod("1e-" + std::to_string(digits));
        for (const double achieved :
             {(problem.type1(direction, asked) - sums).norm() / sums.norm(),
              (problem.type2(direction, asked) - values).norm() / values.norm()}) {
          EXPECT_LT(achieved, asked) << rows << " x " << columns;
          EXPECT_GT(achieved, asked / 1000) << rows << " x " << columns;
        }
      }
    }
  }
}

TEST(Nufft, TypesAreAdjointToRoundingAtAnyTolerance) {
  const Problem problem(14, 9, FftDirection::kForward);
  const Complex left = problem.modes.reshaped().dot(problem.type1(FftDirection::kForward, 1e-2));
  const Complex right = problem.type2(FftDirection::kInverse, 1e-2).dot(problem.strengths);
  EXPECT_LT(std::abs(left - right), 1e-12 * std::abs(left));
}

TEST(Nufft, RefusesWhatItCannotDo) {
  EXPECT_THROW(NufftType1(8, 8, FftDirection::kForward, 1e-16), InputError);
  EXPECT_THROW(NufftType1(0, 8, FftDirection::kForward, 1e-6), InputError);
  NufftType1 sums(8, 8, FftDirection::kForward, 1e-6);
  EXPECT_THROW(sums.add({std::numeric_limits<double>::quiet_NaN(), 0}, 1), InputError);
}

}  // namespace
}  // namespace bornscope
