#include "forward/rings/ring_sweep.h"

#include <gtest/gtest.h>

#include "numerics/angular_basis.h"
#include "numerics/bessel.h"

namespace bornscope {
namespace {

constexpr double kKappa = 9;

template <class Scalar>
RingSweep<Scalar> swept(const RingContrast<Scalar>& contrast) {
  RingSweep<Scalar> sweep(contrast, kKappa, true);
  while (sweep.advance()) {
  }
  return sweep;
}

/// A lopsided contrast on the unit disc, with an empty core and an empty band.
template <class Scalar>
RingContrast<Scalar> lopsided(Scalar value) {
  RingContrast<Scalar> contrast(1.0 / 40, ring_orders(40, 24));
  for (int ring = 2; ring < 40; ++ring) {
    if (ring > 8 && ring < 25) continue;
    contrast.cosines(0, ring) = value;
    for (int k = 1; k < 9; ++k) {
      contrast.cosines(k, ring) = value * 0.1 * std::cos(k + 0.1 * ring);
      contrast.sines(k, ring) = value * 0.1 * std::sin(k * k - 0.2 * ring);
    }
  }
  return contrast;
}

TEST(MultiplicationMatrix, AgreesWithQuadrature) {
  constexpr int kOrder = 4;
  constexpr int kAngles = 64;
  Eigen::VectorXd cosines = Eigen::VectorXd::Zero(mode_count(kOrder));
  Eigen::VectorXd sines = cosines;
  Eigen::MatrixXd expected = Eigen::MatrixXd::Zero(cosines.size(), cosines.size());
  for (int l = 0; l < kAngles; ++l) {
    const double phi = kTwoPi * l / kAngles;
    const double weight = std::exp(std::sin(phi + 1) + std::cos(3 * phi)) / kAngles;
    for (int k = 0; k < cosines.size(); ++k) {
      cosines[k] += weight * std::cos(k * phi);
      sines[k] += weight * std::sin(k * phi);
    }
    const Eigen::VectorXd modes = angular_modes(std::polar(1.0, phi), kOrder);
    expected += weight * modes * modes.transpose();
  }
  Eigen::MatrixXd matrix(expected.rows(), expected.cols());
  multiplication_matrix<double>(cosines.data(), sines.data(), matrix);
  EXPECT_LT((matrix - expected).norm(), 1e-13);
}

TEST(RingSweep, ConservesEnergyAndIsSymmetric) {
  const Eigen::MatrixXcd t = swept(lopsided(1.5)).t_matrix(24);
  const Eigen::MatrixXcd identity = Eigen::MatrixXcd::Identity(t.rows(), t.cols());
  const Eigen::MatrixXcd scattering = identity + 2 * t;
  EXPECT_GT(t.norm(), 1);
  EXPECT_LT((t - t.transpose()).norm(), 1e-9);
  EXPECT_LT((scattering.adjoint() * scattering - identity).norm(), 1e-9);
}

/// The reactance is symmetric by construction, so a wrong one would still conserve energy. But the
/// digits that long stretches lose show against short ones.
TEST(RingSweep, StaysStableAtTheLargestSize) {
  constexpr double kLargest = 256;
  constexpr int kRings = 270;
  RingContrast<double> contrast(1.0 / kRings, ring_orders(kRings, 290));
  contrast.cosines.row(0).tail(kRings / 3).setConstant(0.1);
  contrast.sines.middleRows(1, 40).rightCols(kRings / 3).setConstant(0.002);
  const auto t_matrix = [&](double accuracy) {
    RingSweep<double> sweep(contrast, kLargest, false, accuracy);
    while (sweep.advance()) {
    }
    return sweep.t_matrix(270);
  };
  const Eigen::MatrixXcd careful = t_matrix(1e-8);
  EXPECT_GT(careful.norm(), 5);
  EXPECT_LT((t_matrix(1e-2) - careful).norm(), 1e-5 * careful.norm());
}

/// The fields, on empty rings as on full ones, give the derivative of the T-matrix.
template <class Scalar>
void check_derivative(Scalar value) {
  constexpr int kOrder = 20;
  constexpr double kStep = 1e-4;
  const auto contrast = lopsided(value);
  const auto sweep = swept(contrast);
  const auto fields = sweep.fields(kOrder);
  const Eigen::VectorXcd incident = angular_modes(std::polar(1.0, 0.3), kOrder);
  const auto single = sweep.field(incident);
  for (const int ring : {0, 5, 17, 39}) {
    auto more = contrast;
    auto less = contrast;
    more.cosines(0, ring) += kStep;
    less.cosines(0, ring) -= kStep;
    const Eigen::MatrixXcd difference =
        (swept(more).t_matrix(kOrder) - swept(less).t_matrix(kOrder)) / (2 * kStep);
    const Eigen::MatrixXcd u =
        product(Eigen::MatrixXcd(fields.rings[ring].topRows(fields.mixing.rows()).transpose()),
                fields.mixing);
    const Eigen::MatrixXcd derivative = kI * (kPi / 2 * kKappa * kKappa * contrast.radius(ring)) *
                                        contrast.width * product(u.transpose(), u);
    EXPECT_LT((difference - derivative).norm(), 1e-4 * derivative.norm()) << "ring " << ring;
    EXPECT_LT((single[ring] - product(u, incident)).norm(), 1e-8) << "ring " << ring;
  }
}

TEST(RingSweep, FieldsGiveTheDerivativeForARealContrast) { check_derivative(1.5); }

TEST(RingSweep, FieldsGiveTheDerivativeForAComplexContrast) { check_derivative(Complex(1, 0.3)); }

TEST(RingSweep, LeavesTheIncidentWavesAloneWithoutAContrast) {
  const auto sweep = swept(RingContrast<double>(0.05, ring_orders(20, 15)));
  EXPECT_EQ(sweep.t_matrix(10).norm(), 0);
  const auto fields = sweep.fields(10);
  EXPECT_NEAR(fields.rings[7](6, 6), bessel_j(3, kKappa * 0.375), 1e-13);
}

}  // namespace
}  // namespace bornscope
