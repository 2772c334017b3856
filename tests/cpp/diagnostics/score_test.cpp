#include "diagnostics/score.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "numerics/error.h"

namespace bornscope {
namespace {

constexpr int kGrid = 96;

Eigen::VectorXd axis(int count, double first, double last) {
  return Eigen::VectorXd::LinSpaced(count, first, last);
}

GridFunction sample(const Scene& scene, const Eigen::VectorXd& x, const Eigen::VectorXd& y) {
  GridFunction function{x, y, Eigen::MatrixXcd(y.size(), x.size())};
  for (int column = 0; column < x.size(); ++column) {
    for (int row = 0; row < y.size(); ++row) {
      function.values(row, column) = contrast_at(scene, Point(x[column], y[row]));
    }
  }
  return function;
}

Scene bump_at(double x, double y) { return {{Bump{Point(x, y), 0.3, Complex(1, 0.5)}}}; }

Score score_of(const GridFunction& function, const Scene& truth) {
  return score(function, truth, Region{}, kGrid);
}

TEST(Score, InterpolatesToSecondOrderOnAxesOfEitherDirection) {
  const Scene truth = bump_at(0.5, 0.2);
  const auto error = [&](int count) {
    return score_of(sample(truth, axis(count, -1.2, 1), axis(count + 7, 1, -1)), truth).error;
  };
  EXPECT_NEAR(error(40) / error(80), 4, 0.6);
  EXPECT_LT(error(80), 0.02);
}

TEST(Score, CountsWhatTheGridLeavesOutAsZero) {
  Scene truth = bump_at(0.5, 0);
  truth.shapes.push_back(bump_at(-0.5, 0).shapes[0]);
  const Score half = score_of(sample(truth, axis(100, 0.005, 0.995), axis(200, -1, 1)), truth);
  EXPECT_NEAR(half.coverage, 0.5, 1e-12);
  EXPECT_NEAR(half.error, std::sqrt(0.5), 1e-3);
  EXPECT_EQ(score_of(sample(truth, axis(9, 5, 6), axis(9, 5, 6)), truth).error, 1);
}

TEST(Score, FindsTheCommonSlips) {
  const Scene truth = bump_at(0.5, 0.2);
  const Eigen::VectorXd nodes = axis(150, -1, 1);
  EXPECT_LT(score_of(sample(bump_at(0.2, 0.5), nodes, nodes), truth).transposed_error, 0.01);
  EXPECT_LT(score_of(sample(bump_at(0.5, -0.2), nodes, nodes), truth).flipped_error, 0.01);
  EXPECT_LT(score_of(sample(bump_at(-0.5, -0.2), nodes, nodes), truth).turned_error, 0.01);

  GridFunction scaled = sample(truth, nodes, nodes);
  scaled.values *= 4.0 * kI;
  const Score result = score_of(scaled, truth);
  EXPECT_NEAR(result.error, std::sqrt(17), 0.02);
  EXPECT_LT(result.scaled_error, 0.01);
  EXPECT_LT(std::abs(result.best_factor + 0.25 * kI), 0.002);
}

TEST(Score, AllowsMissingValuesOnlyOutsideTheRegion) {
  const Scene truth = bump_at(0.5, 0.2);
  GridFunction function = sample(truth, axis(51, -1, 1), axis(51, -1, 1));
  const double error = score_of(function, truth).error;
  function.values(0, 25) = std::numeric_limits<double>::quiet_NaN();
  EXPECT_EQ(score_of(function, truth).error, error);
  for (const double value : {std::numeric_limits<double>::quiet_NaN(), 1e300}) {
    function.values(25, 25) = value;
    EXPECT_THROW(score_of(function, truth), InputError);
  }
}

TEST(Score, RefusesAxesThatTurnBack) {
  const Scene truth = bump_at(0.5, 0.2);
  GridFunction function = sample(truth, axis(9, -1, 1), axis(9, -1, 1));
  function.x[4] = function.x[3];
  EXPECT_THROW(score_of(function, truth), InputError);
}

}  // namespace
}  // namespace bornscope
