// Each convention is imitated by evaluating a closed form at the other program's angles.
#include "preparation/conventions.h"

#include <gtest/gtest.h>

#include <cmath>

#include "numerics/bessel.h"
#include "numerics/error.h"
#include "preparation/calibration.h"

namespace bornscope {
namespace {

constexpr double kKappa = 4;

Point unit(double angle) { return {std::cos(angle), std::sin(angle)}; }

/// Born data of a complex Gaussian off the centre, which no symmetry maps to itself.
Complex gaussian(double observation, double incidence) {
  const Point xi = kKappa * (unit(observation) - unit(incidence));
  return Complex(1, 0.3) * std::exp(-0.01 * xi.squaredNorm() - kI * xi.dot(Point(0.3, -0.2)));
}

FarField stored(int rows, int columns, const Conventions& as, Complex factor = 1) {
  const int extra = as.repeated_end ? 1 : 0;
  const double turn = as.clockwise ? -kTwoPi : kTwoPi;
  FarField field{
      .kappa = kKappa, .values = Eigen::MatrixXcd(rows + extra, columns + extra), .measured = {}};
  for (int k = 0; k < columns + extra; ++k) {
    for (int i = 0; i < rows + extra; ++i) {
      const double incidence = as.first_incidence + turn * k / columns;
      field.values(i, k) = factor * gaussian(as.first_observation + turn * i / rows,
                                             incidence + (as.incidence_is_source ? kPi : 0));
    }
  }
  if (as.conjugated) field.values = field.values.conjugate();
  if (as.transposed) field.values.transposeInPlace();
  return field;
}

double distance_from_canonical(const FarField& field, int rows, int columns) {
  const Eigen::MatrixXcd expected = stored(rows, columns, {}).values;
  if (field.values.rows() != rows || field.values.cols() != columns) return 1;
  return (field.values - expected).norm() / expected.norm();
}

TEST(Conventions, EveryCombinationIsUndoneForEvenOddAndUnequalCounts) {
  for (const auto& [rows, columns] : {std::pair(36, 36), {37, 37}, {40, 35}}) {
    for (int bits = 0; bits < 64; ++bits) {
      const auto has = [&](int bit) { return (bits >> bit & 1) != 0; };
      const Conventions conventions{.conjugated = has(0),
                                    .transposed = has(1),
                                    .first_observation = has(2) ? -kPi : 0,
                                    .first_incidence = has(2) ? 0.4 : 0,
                                    .clockwise = has(3),
                                    .incidence_is_source = has(4),
                                    .repeated_end = has(5)};
      const FarField field = to_canonical(stored(rows, columns, conventions), conventions);
      EXPECT_LT(distance_from_canonical(field, rows, columns), 1e-12) << rows << " " << bits;
    }
  }
}

TEST(Conventions, NormalisationsUseTheIncidencesWithoutTheRepeatedEnd) {
  const Complex colton_kress = std::exp(kI * kPi / 4.0) / std::sqrt(8 * kPi * kKappa);
  const double weight = kPi / 9;
  for (const auto& [normalisation, factor] :
       {std::pair(Normalisation::kWeighted, Complex(weight)),
        {Normalisation::kColtonKress, colton_kress},
        {Normalisation::kColtonKressWeighted, weight * colton_kress}}) {
    const Conventions conventions{.normalisation = normalisation,
                                  .conjugated = true,
                                  .transposed = true,
                                  .repeated_end = true};
    const FarField field = to_canonical(stored(24, 18, conventions, factor), conventions);
    EXPECT_LT(distance_from_canonical(field, 24, 18), 1e-14);
  }
}

TEST(Conventions, TheMaskMovesWithItsEntriesAndForbidsInterpolation) {
  FarField field = stored(8, 8, {});
  field.measured = Mask::Ones(8, 8);
  field.measured(1, 2) = 0;
  const FarField moved = to_canonical(field, {.transposed = true, .incidence_is_source = true});
  EXPECT_EQ(moved.measured(2, 5), 0);
  EXPECT_EQ(moved.measured.cast<int>().sum(), 63);
  const FarField turned = to_canonical(field, {.first_observation = 0.1});
  EXPECT_EQ(turned.values, field.values);
  EXPECT_NEAR(turned.receiver_placement.angles[2], kPi / 2 + 0.1, 1e-14);
  EXPECT_THROW(to_canonical(stored(1, 1, {}), {.repeated_end = true}), InputError);
}

Complex hankel(double x) { return {bessel_j(0, x), bessel_y(0, x)}; }

TEST(Calibration, RemovesEachSourcesGainAndTendsToTheFarField) {
  // A point scatterer of unit strength at y has the far field exp(i kappa (d - xhat) . y).
  const Point y(0.1, 0.2);
  FarField total{kKappa, Eigen::MatrixXcd(12, 4), {}, 2e5, 3e5};
  Eigen::MatrixXcd incident(12, 4);
  Eigen::MatrixXcd expected(12, 4);
  for (int k = 0; k < 4; ++k) {
    const Point d = unit(kTwoPi * k / 4);
    const Complex gain = std::polar(2.0 + k, 1.0 - k);
    const auto wave = [&](const Point& x) { return gain * hankel(kKappa * (x + 2e5 * d).norm()); };
    for (int i = 0; i < 12; ++i) {
      const Point xhat = unit(kTwoPi * i / 12);
      incident(i, k) = wave(3e5 * xhat);
      total.values(i, k) =
          incident(i, k) + wave(y) * kI / 4.0 * hankel(kKappa * (3e5 * xhat - y).norm());
      expected(i, k) = std::exp(kI * kKappa * (d - xhat).dot(y));
    }
  }
  EXPECT_LT((calibrate(total, incident).values - expected).norm(), 1e-5 * expected.norm());
  // A line source is known from its other receivers too, but a horn only from the opposite one.
  incident(3, 1) = expected(3, 1) = 0;
  EXPECT_LT((calibrate(total, incident).values - expected).norm(), 1e-5 * expected.norm());
  incident.col(1).segment(2, 3).setZero();
  incident.col(1).tail(4) *= 0.1;
  EXPECT_THROW(calibrate(total, incident), InputError);
}

}  // namespace
}  // namespace bornscope
