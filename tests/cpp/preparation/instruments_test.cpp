#include <gtest/gtest.h>

#include "../forward/scenes.h"
#include "numerics/bessel.h"
#include "preparation/calibration.h"
#include "preparation/conventions.h"
#include "preparation/line_detector.h"

namespace bornscope {
namespace {

constexpr double kWaveNumber = 7;

Eigen::Matrix2Xd scattered_about(RandomScenes& random, int count) {
  Eigen::Matrix2Xd points(2, count);
  for (auto point : points.colwise()) {
    const Complex place = std::polar(random.uniform(1.5, 4), random.uniform(0, kTwoPi));
    point = Point(place.real(), place.imag());
  }
  return points;
}

Complex line_source(const Point& from, const Point& to) {
  return kI / 4.0 * hankel_function(0, kWaveNumber * (to - from).norm());
}

Antennas anywhere(const Eigen::Matrix2Xd& receivers, const Eigen::Matrix2Xd& sources) {
  return {.kappa = kWaveNumber,
          .receivers = static_cast<int>(receivers.cols()),
          .sources = static_cast<int>(sources.cols()),
          .receiver_placement = {.positions = receivers},
          .source_placement = {.positions = sources}};
}

TEST(Positions, ATinyDiscRelaysTheGreensFunction) {
  RandomScenes random(1);
  const Disc disc{{0.3, -0.2}, 1e-3, 0.5};
  const Eigen::Matrix2Xd receivers = scattered_about(random, 5);
  const Eigen::Matrix2Xd sources = scattered_about(random, 3);
  const Eigen::MatrixXcd expected = Eigen::MatrixXcd::NullaryExpr(5, 3, [&](auto row, auto column) {
    return square(kWaveNumber * disc.radius) * kPi * disc.value *
           line_source(sources.col(column), disc.center) *
           line_source(disc.center, receivers.col(row));
  });
  const Antennas antennas = anywhere(receivers, sources);
  EXPECT_LT(relative(born({{disc}}, antennas), expected), 1e-3);
  EXPECT_LT(relative(full({{disc}}, antennas, Solver::kAuto, 1e-3).field.values, expected), 1e-3);
}

TEST(Positions, SweepAndSeriesAgree) {
  RandomScenes random(2);
  const Antennas antennas = anywhere(scattered_about(random, 9), scattered_about(random, 4));
  EXPECT_LT(relative(full(three_discs(), antennas, Solver::kRings, 3e-3).field.values,
                     full(three_discs(), antennas, Solver::kMultipole, 1e-9).field.values),
            3e-3);
}

TEST(Calibration, RemovesEachSourcesGain) {
  RandomScenes random(3);
  const Eigen::Matrix2Xd places = scattered_about(random, 8);
  const FarField scattered =
      full(three_discs(), anywhere(places, places), Solver::kAuto, 1e-9).field;
  FarField incident = scattered;
  incident.values = Eigen::MatrixXcd::NullaryExpr(8, 8, [&](auto row, auto column) {
    return row == column ? Complex() : line_source(places.col(column), places.col(row));
  });
  FarField total = scattered;
  total.values += incident.values;
  Eigen::MatrixXcd expected = scattered.values;
  expected.diagonal().setZero();
  EXPECT_LT(relative(from_total(total).values, expected), 1e-12);
  EXPECT_FALSE(check_total(total));

  const Eigen::VectorXcd gains =
      Eigen::VectorXcd::NullaryExpr(8, [&] { return 100.0 * random.value(); });
  total.values *= gains.asDiagonal();
  incident.values *= gains.asDiagonal();
  const FarField calibrated = calibrate(total, incident.values);
  EXPECT_LT(relative(calibrated.values, expected), 1e-12);
  EXPECT_EQ(calibrated.measured.diagonal().maxCoeff(), 0);
  EXPECT_TRUE(check_total(total));
  EXPECT_FALSE(check_incident(incident));
  incident.values = incident.values.conjugate();
  EXPECT_EQ(check_incident(incident).value_or(Warning()).code, "likely-time-factor");
}

TEST(LineDetector, RecordsWhatReceiversOnItsLineDo) {
  constexpr double kView = 0.7;
  const LineDetector detector{Eigen::VectorXd::LinSpaced(21, -2, 2), 3};
  Antennas antennas{.kappa = kWaveNumber,
                    .receivers = 64,
                    .sources = 1,
                    .source_placement = {.angles = Eigen::VectorXd::Constant(1, kView)}};
  const Scene scene{{Bump{{0.2, 0.1}, 0.7, 0.3}}};  // It hardly scatters along the detector.
  const Sinogram sinogram = sinogram_of(full(scene, antennas, Solver::kAuto, 1e-4).field, detector);

  antennas.receivers = 21;
  antennas.receiver_placement.positions.resize(2, 21);
  for (int pixel = 0; pixel < 21; ++pixel) {
    antennas.receiver_placement.positions.col(pixel) =
        rotated({detector.distance, detector.x[pixel]}, std::polar(1.0, kView));
  }
  const Eigen::MatrixXcd exact = full(scene, antennas, Solver::kAuto, 1e-4).field.values /
                                 std::polar(1.0, kWaveNumber * detector.distance);
  EXPECT_LT(relative(sinogram.values, exact), 0.02);
}

TEST(LineDetector, ALongOneGivesTheForwardFarField) {
  const Scene scene{{Bump{{0.2, 0.1}, 0.7, 0.3}}};
  const FarField whole = full(scene, {kWaveNumber, 64, 5}, Solver::kAuto, 1e-4).field;
  const Sinogram sinogram = sinogram_of(whole, {Eigen::VectorXd::LinSpaced(120, -15, 15), 1});
  const FarField seen = far_field_of(sinogram);
  FarField expected = full(scene, seen.antennas(), Solver::kAuto, 1e-4).field;
  expected.keep_only(seen.measured);
  EXPECT_NEAR(seen.measured.cast<double>().mean(), 0.5, 0.01);
  EXPECT_LT(relative(seen.values, expected.values), 0.02);
  EXPECT_NEAR(shadow_region(sinogram).radius, 1.1, 0.3);
}

TEST(Conventions, ATurningArcGetsARowForEachPlace) {
  const Aperture aperture{.observation = {60, 300}};
  const FarField whole =
      Simulation(three_discs(), {.antennas = {kWaveNumber, 24, 8}, .aperture = aperture})
          .finish()
          .field;
  FarField turning{.kappa = kWaveNumber};
  turning.values = Eigen::MatrixXcd::NullaryExpr(17, 8, [&](auto row, auto column) {
    return whole.values((3 * column + 16 + row) % 24, column);
  });
  const FarField unfolded = to_canonical(turning, {.turning_arc = Point(60, 300) * kPi / 180});
  EXPECT_TRUE(unfolded.receiver_placement.is_even());
  EXPECT_EQ(unfolded.measured, whole.measured);
  EXPECT_EQ(unfolded.values, whole.values);
}

TEST(Conventions, UnresolvedDataKeepTheirAngles) {
  const Scene scene{{Disc{{0.55, 0.2}, 0.1, 0.3}}};
  for (const int count : {21, 61}) {
    const FarField field{20, born(scene, {20, count, count})};
    const FarField turned = to_canonical(field, {.incidence_is_source = true});
    EXPECT_EQ(turned.is_complete(), count == 61);
    if (turned.is_complete()) continue;
    Eigen::Index column = 0;
    turned.antennas().source_waves().directions.row(0).minCoeff(&column);
    EXPECT_NEAR(std::cos(turned.source_placement.angles[column]), -1, 1e-12);
    EXPECT_EQ(turned.values.col(column), field.values.col(0));
  }
}

}  // namespace
}  // namespace bornscope
