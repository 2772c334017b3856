#include <gtest/gtest.h>

#include "forward/common/nodes.h"
#include "forward/noise.h"
#include "forward/scenes.h"
#include "model/image.h"
#include "numerics/bessel.h"

namespace bornscope {
namespace {

/// The wave of a source that shines along `direction`, as model/far_field.h defines it.
Complex incident(double kappa, const Point& direction, double distance, const Point& point) {
  if (distance == 0) return std::polar(1.0, kappa * direction.dot(point));
  return hankel_function(0, kappa * (point + distance * direction).norm()) /
         hankel_function(0, kappa * distance);
}

/// The defining integral, node by node.
Eigen::MatrixXcd integrated(const Shape& shape, const Antennas& antennas, double spacing) {
  const int rows = antennas.receivers;
  const int columns = antennas.sources;
  const Eigen::Matrix2Xd receivers = -unit_directions(rows);
  const Eigen::Matrix2Xd sources = unit_directions(columns);
  Eigen::MatrixXcd sum = Eigen::MatrixXcd::Zero(rows, columns);
  Eigen::VectorXcd heard(rows);
  for_each_node(shape, {spacing, 1e-9}, [&](const Point& point, Complex mass) {
    for (int i = 0; i < rows; ++i) {
      heard[i] = incident(antennas.kappa, receivers.col(i), antennas.receiver_distance, point);
    }
    for (int k = 0; k < sum.cols(); ++k) {
      sum.col(k) += heard * (mass * incident(antennas.kappa, sources.col(k),
                                             antennas.source_distance, point));
    }
  });
  return antennas.kappa * antennas.kappa * sum;
}

TEST(Born, ClosedFormsAgreeWithQuadrature) {
  RandomScenes random(1);
  for (int kind = 0; kind < 5; ++kind) {
    const Shape shape = random.shape(kind, {{0.3, -0.2}, 0.5});
    // With and without reciprocity, and where the edges of a polygon nearly cancel.
    for (const Antennas& antennas : {Antennas{9, 6, 6}, {9, 5, 5}, {9, 6, 4}, {1e-4, 4, 4}}) {
      EXPECT_LT(relative(born({{shape}}, antennas), integrated(shape, antennas, 0.02)), 1e-7)
          << "shape " << kind << ", " << antennas.receivers << " x " << antennas.sources;
    }
  }
}

TEST(Born, NodesLieWhereTheModelPutsTheContrast) {
  RandomScenes random(2);
  for (int kind = 0; kind < 6; ++kind) {
    const Shape shape = random.shape(kind, {{0.3, -0.2}, 0.5});
    const Image image = rasterise({{shape}}, {{0.3, -0.2}, 0.5}, 200);
    const auto probe = [](const Point& point) { return std::exp(2 * point.x() - 3 * point.y()); };
    Complex expected = 0;
    for (int i = 0; i < image.values.size(); ++i) {
      expected += image.values(i) * probe(image.pixel_center(i % 200, i / 200)) / 4e4;
    }
    Complex sum = 0;
    for_each_node(shape, {0.05, 1e-3},
                  [&](const Point& point, Complex mass) { sum += mass * probe(point); });
    EXPECT_LT(std::abs(sum / expected - 1.0), 0.02) << "shape " << kind;
  }
}

TEST(Born, ACentredDiscHasThePapersCoefficients) {
  constexpr int kCount = 64;
  constexpr double kSize = 8;
  const Eigen::MatrixXcd values = born({{Disc{{0, 0}, 0.5, 1}}}, {2 * kSize, kCount, kCount});
  for (const int m : {0, 3, 11}) {
    Complex coefficient = 0;
    for (int l = 0; l < kCount; ++l) {
      coefficient += values(l, 0) * std::polar(kTwoPi / kCount, -kTwoPi * m * l / kCount);
    }
    const double lommel =
        std::pow(bessel_j(m, kSize), 2) - bessel_j(m - 1, kSize) * bessel_j(m + 1, kSize);
    EXPECT_LT(std::abs(coefficient - 2 * std::pow(kPi * kSize, 2) * lommel), 1e-12);
  }
}

TEST(Born, FormulasMeetTheTolerance) {
  const Antennas antennas{15, 40, 40};
  const std::pair<const char*, Shape> twins[] = {
      {"(1 - r^2)^3", Bump{{0, 0}, 1, 1}},
      {"r < 0.5", Disc{{0, 0}, 0.5, 1}},
      {"(abs(x - 0.2) < 0.3) * (abs(y) < 0.05)",
       Polygon{{{-0.1, -0.05}, {0.5, -0.05}, {0.5, 0.05}, {-0.1, 0.05}}, 1}}};
  for (const auto& [text, twin] : twins) {
    for (const double tolerance : {1e-2, 1e-3}) {
      const Scene scene{{Formula{{0, 0}, 1, Expression(text), 1}}};
      EXPECT_LT(relative(born(scene, antennas, tolerance), born({{twin}}, antennas)), tolerance)
          << text;
    }
  }
}

TEST(Born, NearAntennasSeeTheDefiningIntegral) {
  const Shape shape = RandomScenes(3).shape(3, {{0.3, -0.2}, 0.5});
  for (const Antennas& antennas :
       {Antennas{7, 5, 3, 1.1, 2}, {7, 5, 3, 0, 1.5}, {0.05, 4, 3, 1, 0}}) {
    EXPECT_LT(relative(born({{shape}}, antennas, 1e-5), integrated(shape, antennas, 0.02)), 1e-5);
  }
}

TEST(Aperture, CountsFromTheSourcesPosition) {
  const Mask mask = Aperture{{60, 300}, {-10, 10}}.mask(72, 36);
  EXPECT_EQ(mask.cast<int>().sum(), 3 * 49);
  EXPECT_EQ(mask(0, 0), 1);   // Forward scattering.
  EXPECT_EQ(mask(36, 0), 0);  // At the source.
  EXPECT_EQ(mask(48, 0), 1);
  EXPECT_EQ(mask(48, 1), 0);
  EXPECT_EQ(mask(0, 35), 1);
  EXPECT_EQ(Aperture{}.mask(8, 8).size(), 0);
}

TEST(Noise, HasTheAskedNormOnTheMeasuredEntriesAlone) {
  const FarField exact =
      Simulation(three_discs(), {.antennas = {5, 30, 20}, .aperture = {{90, 270}, {}}})
          .finish()
          .field;
  FarField noisy = exact;
  add_noise(noisy, 0.2, 7);
  EXPECT_NEAR(relative(noisy.values, exact.values), 0.2, 1e-14);
  for (int i = 0; i < exact.values.size(); ++i) {
    EXPECT_EQ(noisy.values(i) != exact.values(i), exact.measured(i) == 1);
  }
}

// tests/node/forward/simulate.test.js expects the same bits of WebAssembly.
TEST(Noise, IsTheSameOnEveryPlatform) {
  FarField field{1, Eigen::MatrixXcd::Ones(3, 3), {}};
  add_noise(field, 0.2, 42);
  EXPECT_EQ(field.values(2, 1), Complex(0.7894531574892198, 0.07590395507934514));
}

}  // namespace
}  // namespace bornscope
