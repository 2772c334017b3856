#include "inverse/newton/newton.h"

#include <gtest/gtest.h>

#include "inverse/data.h"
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

TEST(Newton, RecoversAStrongDiscWhereBornFailsAndEveryStepHelps) {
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
    EXPECT_LT(result.history[i].misfit, result.history[i - 1].misfit);
  }
}

}  // namespace
}  // namespace bornscope
