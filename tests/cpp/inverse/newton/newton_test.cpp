#include "inverse/newton/newton.h"

#include <gtest/gtest.h>

#include "inverse/data.h"
#include "inverse/newton/step_rule.h"
#include "inverse/newton/total_variation.h"

namespace bornscope {
namespace {

const PolarGrid kGrid{15, 36};

Eigen::VectorXcd random_function(bool real) {
  Eigen::VectorXcd values = Eigen::VectorXcd::Random(kGrid.size());
  if (real) values.imag().setZero();
  return values;
}

class Derivative : public testing::TestWithParam<bool> {
 protected:
  const bool real = GetParam();
  const MapResolution resolution{kGrid, 7, 16, 20, real};
  const Eigen::VectorXcd contrast =
      0.3 * random_function(real).array() + Complex(0.6, real ? 0 : 0.3);
  const Eigen::VectorXcd change = random_function(real);
};

TEST_P(Derivative, MatchesFiniteDifferences) {
  const auto t_matrix = [&](double step) {
    return ScatteringMap::at(contrast + step * change, resolution)->t_matrix();
  };
  const Eigen::MatrixXcd difference = (t_matrix(1e-4) - t_matrix(-1e-4)) / 2e-4;
  const Eigen::MatrixXcd derivative = ScatteringMap::at(contrast, resolution)->derivative(change);
  EXPECT_LT((derivative - difference).norm(), 1e-5 * difference.norm());
}

TEST_P(Derivative, ObeysTheInnerProductIdentityWithItsAdjoint) {
  const auto map = ScatteringMap::at(contrast, resolution);
  const Eigen::MatrixXcd weights = Eigen::MatrixXcd::Random(33, 33);
  const Eigen::MatrixXcd image = map->derivative(change);
  EXPECT_NEAR(weights.conjugate().cwiseProduct(image).sum().real(),
              map->adjoint(weights).dot(change).real(), 1e-6 * weights.norm() * image.norm());
}

TEST_P(Derivative, StaysCloseAndKeepsItsAdjointWhereFaintWavesAreNeglected) {
  // As in a fit: enough orders for the inner rings to drop some.
  MapResolution wide{{30, 96}, 16, 24, 28, real};
  const auto function = [&](double size, Complex mean) -> Eigen::VectorXcd {
    return (size * wide.grid.sample(kGrid, random_function(real))).array() + mean;
  };
  const Eigen::VectorXcd q = function(0.1, {0.3, real ? 0 : 0.1});
  const Eigen::VectorXcd step = function(1, 0);
  const auto t_matrix = [&](double size) {
    return ScatteringMap::at(q + size * step, wide)->t_matrix();
  };
  const Eigen::MatrixXcd difference = (t_matrix(1e-4) - t_matrix(-1e-4)) / 2e-4;

  wide.neglected_share = kFineError;
  const auto map = ScatteringMap::at(q, wide);
  const Eigen::MatrixXcd image = map->derivative(step);
  // Waves with a share s of the energy have sqrt(s) of the amplitude.
  const double error = (image - difference).norm() / difference.norm();
  EXPECT_LT(error, 2 * std::sqrt(wide.neglected_share));
  EXPECT_GT(error, 1e-5) << "No wave was neglected.";
  const Eigen::MatrixXcd weights = Eigen::MatrixXcd::Random(49, 49);
  EXPECT_NEAR(weights.conjugate().cwiseProduct(image).sum().real(),
              map->adjoint(weights).dot(step).real(), 1e-6 * weights.norm() * image.norm());
}

INSTANTIATE_TEST_SUITE_P(ComplexAndReal, Derivative, testing::Bool());

TEST(TotalVariation, ShrinksADiscByItsPerimeterOverItsArea) {
  const PolarGrid grid{20, 64};
  Eigen::VectorXcd disc = Eigen::VectorXcd::Zero(grid.size());
  disc.head(10 * grid.angles).setOnes();
  TotalVariation variation(grid);
  EXPECT_NEAR(variation(disc), kPi, 0.06 * kPi);
  const Eigen::VectorXcd flat = variation.denoise(disc, 0.05, Bounds(), 400);
  EXPECT_NEAR(flat[3 * grid.angles].real(), 1 - 0.05 * 2 / 0.5, 0.015);
  EXPECT_NEAR(flat[15 * grid.angles].real(), 0, 0.015);
}

TEST(PolarGrid, BlursLikeAGaussianAndIsSelfAdjoint) {
  const PolarGrid grid{60, 128};
  const Eigen::VectorXd areas = grid.root_areas().cwiseAbs2();
  const Complex center(0.2, -0.1);
  const Eigen::VectorXd squares = Eigen::VectorXd::NullaryExpr(grid.size(), [&](Eigen::Index i) {
    const auto [ring, angle] = std::div(static_cast<int>(i), grid.angles);
    return std::norm(std::polar(grid.radius(ring), kTwoPi * angle / grid.angles) - center);
  });
  const Eigen::VectorXd peak = (-squares / (2 * 0.05 * 0.05)).array().exp();
  const Eigen::VectorXd blurred = grid.blur(peak.cast<Complex>(), 0.1).real();
  EXPECT_NEAR(blurred.dot(areas), peak.dot(areas), 1e-12);
  const double variance = blurred.cwiseProduct(squares).dot(areas) / blurred.dot(areas) / 2;
  EXPECT_NEAR(variance, 0.05 * 0.05 + 0.1 * 0.1, 1e-4);

  const Eigen::VectorXcd a = Eigen::VectorXcd::Random(grid.size());
  const Eigen::VectorXcd b = Eigen::VectorXcd::Random(grid.size());
  EXPECT_LT(std::abs(grid.blur(a, 0.1).dot(b.cwiseProduct(areas)) -
                     a.dot(grid.blur(b, 0.1).cwiseProduct(areas))),
            1e-14);
}

TEST(Descent, SolvesAnEquationThatHasNothingToDoWithWaves) {
  const Eigen::VectorXd unscale = kGrid.root_areas().cwiseInverse();
  const Eigen::VectorXcd truth = 0.5 * random_function(true);
  const Eigen::VectorXcd data = truth.array().exp() / unscale.array();
  const Operator exponential = [&](const Eigen::VectorXcd& q) {
    const Eigen::VectorXcd slopes = q.array().exp();
    const auto times_slopes = [=](const Eigen::VectorXcd& x) {
      return x.cwiseProduct(slopes).eval();
    };
    const Eigen::VectorXcd residual = data - slopes.cwiseQuotient(unscale);
    return Evaluation{q, {times_slopes, times_slopes}, residual, residual.norm()};
  };
  const Eigen::VectorXcd zero = Eigen::VectorXcd::Zero(kGrid.size());
  Descent descent(exponential, zero, truncated_step(kGrid, Bounds(), {20}, {0, 0}, {zero}),
                  {[](const Evaluation& at) { return at.misfit < 1e-10; }, 0.1, 2, 10});
  while (!descent.stop()) descent.advance();
  EXPECT_EQ(descent.stop(), StopReason::kDiscrepancy);
  EXPECT_LT((descent.current().contrast - truth).norm(), 1e-7);
}

TEST(Newton, RecoversAStrongDiscWhereBornFailsAndEveryStepNearTheDataHelps) {
  const Scene disc{{Disc{{1.1, -0.4}, 0.3, {1.2, 0.2}}}};
  const Region region{{1, -0.5}, 0.6};
  FarField field = full_data(disc, {7, 32, 32});
  add_noise(field, 0.03, 1);
  const NewtonResult result =
      NewtonReconstruction({field}, {.region = region, .grid = 48}).finish();
  const Image direct = reconstruct(field, {.region = region, .grid = 48}).contrast;
  EXPECT_LT(relative_error(result.contrast, disc), 0.4);
  EXPECT_GT(relative_error(direct, disc), 0.7);
  EXPECT_GE(result.contrast.values.imag().minCoeff(), 0);
  EXPECT_TRUE(result.warnings.empty());
  for (size_t i = 1; i < result.history.size(); ++i) {
    if (!result.history[i].is_near) continue;
    EXPECT_LT(result.history[i].misfit, result.history[i - 1].misfit);
  }
}

}  // namespace
}  // namespace bornscope
