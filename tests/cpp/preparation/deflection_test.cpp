#include "preparation/deflection.h"

#include <gtest/gtest.h>

#include "inverse/data.h"
#include "numerics/angular_basis.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

TEST(Deflection, RecoversAPhaseOfThreeTurnsFromAUnitaryMatrix) {
  // S = exp(L) for a diagonal L. The method reads sin(step) for each step of the phase.
  const Eigen::ArrayXd orders = Eigen::ArrayXd::LinSpaced(401, -200, 200);
  const Eigen::ArrayXcd logarithm = kI * 20.0 * (-(orders / 60).square()).exp();
  const Eigen::MatrixXcd change = (logarithm.exp() - 1).matrix().asDiagonal();
  const Eigen::MatrixXcd exact = logarithm.matrix().asDiagonal();
  EXPECT_LT((deflection_logarithm(change, 1e-3) - exact).norm(), 0.012 * exact.norm());
}

TEST(Deflection, ErrsByTheThirdPowerOfASmallLogarithm) {
  // Zero at the ends, as the orders of a scatterer are.
  Eigen::MatrixXcd direction = Eigen::MatrixXcd::Zero(15, 15);
  direction.block(3, 3, 9, 9).setRandom();
  const auto error = [&](double size) {
    const Eigen::MatrixXcd l = size * direction;
    const Eigen::MatrixXcd change = l + l * l / 2 + l * l * l / 6 + l * l * l * l / 24;
    return (deflection_logarithm(change, 0) - l).norm();
  };
  EXPECT_NEAR(error(0.02) / error(0.01), 8, 0.1);
}

TEST(Deflection, MakesFullDataFarCloserToBornData) {
  const double q = 0.2;
  const Point center(0.2, -0.1);
  const Antennas antennas{40, 96, 96};
  const Scene bump{{Bump{center, 0.6, q}}};
  const FarField full =
      Simulation(bump, {antennas, Model::kFull, Solver::kRings, 1e-4}).finish().field;
  const Coefficients a = far_field_coefficients(full, Point::Zero());
  const Coefficients born = far_field_coefficients(born_data(bump, 40, 96), Point::Zero());
  const Coefficients linear = linearise(a, 44, 0).coefficients;
  EXPECT_GT((a.values - born.values).norm(), 0.7 * born.values.norm());
  EXPECT_LT((linear.values - born.values).norm(), 0.1 * born.values.norm());
}

TEST(Deflection, StaysBoundedForABlackScatterer) {
  Eigen::MatrixXcd s = Eigen::MatrixXcd::Identity(9, 9);
  s.block(2, 2, 5, 5).setZero();
  EXPECT_LT((damped_inverse(s, 0.01) - s).norm(), 1e-14);
}

TEST(Deflection, SeesTheSameMatrixInTheSweepsModesAsInTheCoefficients) {
  const FarField field = full_data(kThreeDiscs, {6, 40, 40});
  const Sampling sampling(field, Region(), 12);
  const Eigen::MatrixXcd t_matrix = sampling.adjoint(sampling.entries(field.values));
  const Eigen::MatrixXcd in_orders = modes_to_orders(t_matrix);
  const Coefficients a = far_field_coefficients(field, Point::Zero());
  // A plane wave holds the order m with the factor i^m.
  for (int m = -12; m <= 12; ++m) {
    for (int n = -12; n <= 12; ++n) {
      const Complex expected = kI * a(m, n) / (8 * kPi) * i_power(m - n);
      ASSERT_LT(std::abs(in_orders(m + 12, n + 12) - expected), 1e-10) << m << ", " << n;
    }
  }
  EXPECT_LT((orders_to_modes(in_orders) - t_matrix).norm(), 1e-13);
}

}  // namespace
}  // namespace bornscope
