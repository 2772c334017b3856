#include <gtest/gtest.h>

#include "forward/rings/ring_solver.h"
#include "forward/scenes.h"
#include "forward/vainikko/vainikko.h"
#include "numerics/bessel.h"
#include "numerics/gmres.h"
#include "numerics/products.h"

namespace bornscope {
namespace {

constexpr Solver kSolvers[] = {Solver::kMultipole, Solver::kRings, Solver::kVainikko};

Eigen::MatrixXcd series(const Scene& scene, const Antennas& antennas, double tolerance = 1e-10) {
  return full(scene, antennas, Solver::kMultipole, tolerance).field.values;
}

/// Achieved over asked. A warning counts as a failure.
double shortfall(const Scene& scene, const Antennas& antennas, Solver solver, double tolerance,
                 const Eigen::MatrixXcd& truth) {
  const auto [field, summary] = full(scene, antennas, solver, tolerance);
  EXPECT_LE(summary.estimated_error, tolerance);
  return relative(field.values, truth) / tolerance;
}

/// I + i F / (2n) is the scattering matrix of a far field F at n directions.
Eigen::MatrixXcd energy_balance(const Eigen::MatrixXcd& values) {
  const Eigen::MatrixXcd identity = Eigen::MatrixXcd::Identity(values.rows(), values.cols());
  const Eigen::MatrixXcd scattering = identity + kI / (2.0 * values.rows()) * values;
  return product(Eigen::MatrixXcd(scattering.adjoint()), scattering) - identity;
}

double reciprocity_defect(const Eigen::MatrixXcd& values) {
  const auto count = values.rows();
  Eigen::MatrixXcd mirrored(count, count);
  for (int i = 0; i < count; ++i) {
    for (int k = 0; k < count; ++k) {
      mirrored(i, k) = values((k + count / 2) % count, (i + count / 2) % count);
    }
  }
  return relative(mirrored, values);
}

TEST(Rings, MeetTheToleranceOnRandomDiscs) {
  for (int seed = 1; seed <= 16; ++seed) {
    RandomScenes random(seed);
    const Scene scene = random.discs(1 + seed % 4);
    Antennas antennas{seed % 5 == 0 ? 0.02 : random.uniform(2, 16), 50, 50};
    if (seed % 3 == 0) antennas = {antennas.kappa, 21, 8, 1.5, 2};
    const Eigen::MatrixXcd truth = series(scene, antennas);
    for (const double tolerance : {1e-1, 1e-2, 1e-3}) {
      EXPECT_LT(shortfall(scene, antennas, Solver::kRings, tolerance, truth), 1)
          << "seed " << seed << ", tolerance " << tolerance;
    }
  }
}

TEST(Rings, MeetTheToleranceOnEveryKindOfShape) {
  for (int seed = 0; seed < 6; ++seed) {
    RandomScenes random(100 + seed);
    const Scene scene{{random.shape(seed, {{0.3, 0.2}, 0.45}),
                       random.shape((seed + 3) % 6, {{-0.4, -0.2}, 0.3})}};
    const Antennas antennas{random.uniform(4, 10), 5, 2};
    const Eigen::MatrixXcd truth = full(scene, antennas, Solver::kVainikko, 3e-4).field.values;
    for (const double tolerance : {3e-2, 2e-3}) {
      EXPECT_LT(shortfall(scene, antennas, Solver::kRings, tolerance, truth), 1)
          << "seed " << seed << ", tolerance " << tolerance;
    }
  }
}

TEST(Rings, MeetTheToleranceOnHardScenes) {
  const std::pair<Scene, double> cases[] = {
      {{{Disc{{0.5, 0}, 0.01, 60}, Disc{{-0.5, 0.1}, 0.01, 30}}}, 4},  // Specks, far apart.
      {{{Disc{{0, 0}, 0.3, 30}, Disc{{0.5, 0}, 0.2, 8}}}, 4},          // Strong, and touching.
      {{{Disc{{0, 0}, 1, {0, 40}}}}, 5},                               // Opaque.
      {{{Disc{{0.2, 0}, 0.5, -0.999}, Disc{{-0.6, 0}, 0.2, 1}}}, 15},  // Almost a void.
      {{{Disc{{4e3, -3e3}, 2e-3, 1}}}, 3e3},                           // Tiny, and far away.
      {{{Disc{{0, 0}, 1, 1e-7}}}, 20},
      {{{Disc{{0, 0}, 1, 0.2}}}, 60},
  };
  for (const auto& [scene, kappa] : cases) {
    const Antennas antennas{kappa, 130, 130};
    EXPECT_LT(shortfall(scene, antennas, Solver::kRings, 1e-2, series(scene, antennas)), 1)
        << "kappa " << kappa;
  }
}

/// The far field of a bump at the origin for the direction (1, 0), by Runge and Kutta's method for
/// each order. With u = r^m w, the equation is w'' + (2m + 1) w' / r + kappa^2 (1 + q) w = 0.
Eigen::MatrixXcd radial_series(const Bump& bump, double kappa, int receivers) {
  const double x = kappa * bump.radius;
  Eigen::VectorXcd field = Eigen::VectorXcd::Zero(receivers);
  for (int m = 0; m < x + 25; ++m) {
    const auto slope = [&](double r, const Eigen::Vector2cd& w) {
      const Complex q = bump.value * std::pow(1 - square(r / x), 3);
      return Eigen::Vector2cd(w[1], -(2 * m + 1) / r * w[1] - (1.0 + q) * w[0]);
    };
    double r = 1e-4;
    Eigen::Vector2cd w(1, -(1.0 + bump.value) * r / (2.0 * m + 2));
    while (r < x) {
      const double h = std::min({r / (8 * m + 16), 5e-3, x - r});
      const Eigen::Vector2cd k1 = slope(r, w);
      const Eigen::Vector2cd k2 = slope(r + h / 2, w + h / 2 * k1);
      const Eigen::Vector2cd k3 = slope(r + h / 2, w + h / 2 * k2);
      w += h / 6 * (k1 + 2 * (k2 + k3) + slope(r + h, w + h * k3));
      r += h;
    }
    const Complex response = -(bessel_j(m + 1, x) * w[0] + bessel_j(m, x) * w[1]) /
                             (hankel_function(m + 1, x) * w[0] + hankel_function(m, x) * w[1]);
    field += (m == 0 ? -4.0 : -8.0) * kI * response *
             (m * even_angles(receivers)).array().cos().matrix();
  }
  return field;
}

/// At this size and tolerance the levels are extrapolated.
TEST(Rings, MeetATightToleranceOnSmoothScenes) {
  for (int seed = 1; seed <= 2; ++seed) {
    RandomScenes random(300 + seed);
    const Bump bump{{0, 0}, 0.5, random.value()};
    Scene scene{{bump}};
    // A shape of no value moves the rings' centre off the bump's.
    if (seed % 2 == 0) scene.shapes.emplace_back(Disc{{0.6, 0.2}, 0.1, 0});
    const Antennas antennas{random.uniform(40, 60), 50, 1};
    const Eigen::MatrixXcd truth = radial_series(bump, antennas.kappa, 50);
    EXPECT_LT(shortfall(scene, antennas, Solver::kRings, 1e-7, truth), 1) << "seed " << seed;
  }
}

TEST(Rings, MeetTheToleranceOnTheEntriesThatAreMeasured) {
  const Scene scene{{Disc{{0.3, 0}, 0.5, 0.05}, Disc{{-0.5, 0.2}, 0.2, 0.1}}};
  SimulationOptions options{{20, 60, 60}, Model::kFull, Solver::kRings, 1e-2, {{-20, 20}, {}}};
  const Eigen::MatrixXcd echoes = Simulation(scene, options).finish().field.values;
  options.solver = Solver::kMultipole;
  EXPECT_LT(relative(echoes, Simulation(scene, options).finish().field.values), 1e-2);
}

TEST(Rings, AddOverlappingShapes) {
  const Antennas antennas{8, 30, 30};
  const Scene halves{{Disc{{0.1, 0}, 0.5, 2}, Ellipse{{0.1, 0}, {0.5, 0.5}, 1, -1.2}}};
  EXPECT_LT(shortfall(halves, antennas, Solver::kAuto, 1e-3,
                      series({{Disc{{0.1, 0}, 0.5, 0.8}}}, antennas)),
            1);
}

/// The sweep, with room for only thirty orders.
class CrampedRings final : public Discretisation {
 public:
  explicit CrampedRings(const std::shared_ptr<const VolumeProblem>& problem)
      : rings_(problem, Model::kFull) {}
  [[nodiscard]] const char* name() const override { return rings_.name(); }
  [[nodiscard]] double convergence() const override { return rings_.convergence(); }
  [[nodiscard]] Level level(double fineness) const override {
    Level level = rings_.level(fineness);
    level.load = level.resolution[1].second / 30;
    return level;
  }
  [[nodiscard]] std::unique_ptr<Task<Eigen::MatrixXcd>> start(double fineness) override {
    return rings_.start(fineness);
  }

 private:
  RingSolver rings_;
};

TEST(MeshLevels, WarnsWithAFairEstimateWhenALimitComesFirst) {
  const Antennas antennas{10, 40, 40};
  const auto problem = std::make_shared<VolumeProblem>(three_discs(), antennas, 1e-6, 1e-7);
  const auto [values, summary] =
      MeshLevels(problem, std::make_shared<CrampedRings>(problem)).finish();
  ASSERT_EQ(summary.warnings.size(), 1);
  EXPECT_EQ(summary.warnings[0].code, "tolerance-not-met");
  const double error = relative(values, series(three_discs(), antennas));
  EXPECT_GT(summary.estimated_error, error);
  EXPECT_LT(summary.estimated_error, 10 * error);
}

TEST(Vainikko, MeetsTheToleranceOnRandomDiscs) {
  for (int seed = 1; seed <= 4; ++seed) {
    RandomScenes random(200 + seed);
    const Scene scene = random.discs(seed);
    const Antennas antennas = seed % 2 == 0 ? Antennas{7, 9, 3, 1.6, 2} : Antennas{4, 24, 24};
    for (const double tolerance : {3e-2, 3e-3}) {
      EXPECT_LT(shortfall(scene, antennas, Solver::kVainikko, tolerance, series(scene, antennas)),
                1)
          << "seed " << seed << ", tolerance " << tolerance;
    }
  }
}

TEST(Vainikko, SaysWhenGmresDoesNotConverge) {
  const auto problem = std::make_shared<VolumeProblem>(three_discs(), Antennas{9, 1, 1}, 0.1, 0.1);
  EXPECT_THROW((void)start_vainikko(problem, 20, 1e-6, /*max_iterations=*/3)->finish(),
               ComputationError);
}

TEST(Gmres, ConvergesAcrossRestarts) {
  const Eigen::MatrixXcd matrix =
      Eigen::MatrixXcd::Identity(30, 30) + 0.1 * Eigen::MatrixXcd::Random(30, 30);
  const Eigen::VectorXcd expected = Eigen::VectorXcd::Random(30);
  Gmres gmres([&](const Eigen::VectorXcd& x) { return product(matrix, x); },
              product(matrix, expected), 5);
  while (gmres.residual() > 1e-11 && gmres.iterations() < 200) gmres.iterate();
  EXPECT_GT(gmres.iterations(), 5);
  EXPECT_LT((gmres.solution() - expected).norm(), 1e-10);
}

TEST(Multipole, RaisesItsOrderForTouchingDiscs) {
  const Scene touching{{Disc{{-0.3, 0}, 0.3, 3}, Disc{{0.2, 0}, 0.2, {1, 0.5}}}};
  const Scene apart{{Disc{{-0.6, 0}, 0.3, 3}, Disc{{0.6, 0}, 0.2, {1, 0.5}}}};
  const Antennas antennas{6, 20, 20};
  const auto order = [&](const Scene& scene) {
    return full(scene, antennas, Solver::kMultipole, 1e-8).summary.resolution[0].second;
  };
  EXPECT_GT(order(touching), order(apart));
  EXPECT_LT(shortfall(touching, antennas, Solver::kRings, 1e-4, series(touching, antennas)), 1);
}

TEST(FullData, AreReciprocalAndConserveEnergy) {
  for (const Solver solver : kSolvers) {
    const auto values = full(three_discs(), {6, 40, 40}, solver, 1e-3).field.values;
    const double limit = solver == Solver::kMultipole ? 1e-12 : 1e-4;
    EXPECT_LT(reciprocity_defect(values), limit);
    EXPECT_LT(energy_balance(values).norm(), 10 * limit);
  }
}

TEST(FullData, LoseEnergyToAbsorption) {
  const auto values = full({{Bump{{0, 0}, 0.8, {0.5, 0.5}}}}, {6, 40, 40}, Solver::kAuto, 1e-3);
  EXPECT_LT(energy_balance(values.field.values).diagonal().real().maxCoeff(), -0.01);
}

TEST(FullData, TendToBornDataAsTheContrastFades) {
  const Scene faint{{Disc{{0.3, 0.1}, 0.4, {1e-6, 2e-6}}, Disc{{-0.4, 0}, 0.2, -1e-6}}};
  for (const Antennas& antennas : {Antennas{8, 7, 4}, {8, 7, 4, 2, 1.5}}) {
    for (const Solver solver : kSolvers) {
      EXPECT_LT(shortfall(faint, antennas, solver, 1e-4, born(faint, antennas, 1e-6)), 1);
    }
  }
}

TEST(FullData, OfNothingAreZero) {
  for (const Scene& scene : {Scene{}, Scene{{Disc{{0, 0}, 1, 0}}}}) {
    for (const Solver solver : kSolvers) {
      EXPECT_EQ(full(scene, {5, 8, 8}, solver, 1e-2).field.values.norm(), 0);
    }
  }
}

}  // namespace
}  // namespace bornscope
