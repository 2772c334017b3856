#include "inverse/triangular/system.h"

#include <gtest/gtest.h>

#include "inverse/data.h"
#include "inverse/direct.h"
#include "numerics/bessel.h"
#include "numerics/polar_expansion.h"

namespace bornscope {
namespace {

TEST(Coefficients, OfADiscAboutItsCentreAreThePapersDiagonal) {
  const Point center(2.5, -1);
  const double z = 12 * 0.7;
  const Coefficients a =
      far_field_coefficients(born_data({{Disc{center, 0.7, 1}}}, 12, 61), center);
  for (int m = -14; m <= 14; ++m) {
    const double exact = 2 * kPi * kPi * z * z *
                         (std::pow(bessel_j(m, z), 2) - bessel_j(m - 1, z) * bessel_j(m + 1, z));
    EXPECT_LT(std::abs(a(m, m) - exact), 1e-11) << m;
    EXPECT_LT(std::abs(a(m, m - 3)), 1e-11) << m;
  }
}

TEST(Coefficients, OfTheThreeDiscsMatchAnIndependentComputation) {
  const Coefficients a = far_field_coefficients(born_data(kThreeDiscs, 30, 100), Point::Zero());
  EXPECT_LT(std::abs(a(0, 0) - 31.564847189636), 1e-10);
  EXPECT_LT(std::abs(a(3, 1) - Complex(9.560493587324, 27.206812986217)), 1e-10);
  EXPECT_LT(std::abs(a(5, -2) - a.reciprocal(5, -2)), 1e-11);
}

TEST(RadialBasis, GramSchmidtLosesOrthonormalityPastKappaR) {
  const auto error = [](int truncation, Orthogonalisation method) {
    return triangular_system({10, truncation, method, 100})->orthonormalisation_error();
  };
  EXPECT_LT(error(6, Orthogonalisation::kGramSchmidt), 1e-13);
  EXPECT_GT(error(30, Orthogonalisation::kGramSchmidt), 1e-2);
  EXPECT_LT(error(30, Orthogonalisation::kHouseholder), 1e-14);
}

TEST(TriangularSystem, DefaultQuadratureIsExact) {
  for (const auto& [kappa_radius, truncation] : {std::pair{0.5, 4}, {12.0, 12}, {60.0, 3}}) {
    const auto usual = triangular_system({kappa_radius, truncation});
    const auto fine = triangular_system({kappa_radius, truncation, {}, 200});
    EXPECT_LT((usual->block(1).svd.values - fine->block(1).svd.values).norm(),
              1e-12 * fine->largest_singular_value());
  }
}

TEST(TriangularSystem, IsCached) {
  EXPECT_EQ(triangular_system({7, 7}), triangular_system({7, 7}));
  EXPECT_NE(triangular_system({7, 7}), triangular_system({7, 6}));
}

TEST(TriangularSystem, SubstitutionGivesTheOrthogonalProjection) {
  // Then the picture's norm and its error obey Pythagoras, and the SVD agrees with it.
  const Scene scene{{Bump{{0.2, -0.3}, 0.6, {1, 0.5}}}};
  const auto system = triangular_system({6, 5});
  const FrequencyVectors data =
      data_diagonals(far_field_coefficients(born_data(scene, 6, 40), Point::Zero()), 5, false);
  const FrequencyVectors expansion = system->substitute(data);
  EXPECT_LT(distance(expansion, system->solve(data, 0)), 1e-11);
  double energy = 0;
  for (const auto& vector : expansion) energy += vector.squaredNorm();
  const double true_energy = 1.25 * kPi * 0.36 / 7;
  const double error = relative_error(system->synthesise(expansion, {}, 101), scene);
  EXPECT_NEAR(error, std::sqrt(1 - energy / true_energy), 1e-3);
}

TEST(PolarExpansion, IsSampledAccuratelyOnEvenAndOddGrids) {
  const GaussLegendre rule(16);
  PolarExpansion polar{Eigen::MatrixXcd::Zero(15, 16),
                       [&](const Eigen::VectorXd& radii) { return rule.interpolation(radii); }, 16};
  for (int j = -7; j <= 7; ++j) {
    polar.profiles.row(j + 7) = Complex(1, j) * rule.nodes.array().pow(std::abs(j));
  }
  for (const int grid : {8, 9}) {
    const Image image({}, grid);
    const Eigen::MatrixXcd pixels = sample_on_pixels(polar, grid);
    for (int i = 0; i < grid * grid; ++i) {
      const Complex z(image.unit_coordinate(i / grid), image.unit_coordinate(i % grid));
      Complex exact = 1;
      for (int j = 1; j <= 7; ++j) {
        exact += Complex(1, j) * std::pow(z, j) + Complex(1, -j) * std::pow(std::conj(z), j);
      }
      EXPECT_LT(std::abs(pixels(i) - (std::abs(z) <= 1 ? exact : 0)), 1e-6);
    }
  }
}

TEST(DirectReconstruction, EveryListedMethodIsFoundByNameAndRecoversABump) {
  const Scene bump{{Bump{{0.1, 0.2}, 0.7, 0.05}}};
  const FarField field = born_data(bump, 10, 48);
  for (const ListedMethod& listed : kDirectMethods) {
    ASSERT_EQ(direct_method_named(listed.name), listed.method);
    const DirectResult result = reconstruct(field, {.method = listed.method, .grid = 32});
    EXPECT_LT(relative_error(result.contrast, bump), 0.05) << listed.name;
  }
  EXPECT_THROW(direct_method_named("newton"), InputError);
}

TEST(DirectReconstruction, GivesAMethodItsOwnOptionsAndPassesItsFactsOn) {
  const DirectOptions options{.method = DirectMethod::kProlate, .grid = 8, .prolate = {0.5}};
  const DirectSummary summary = reconstruct(born_data(kThreeDiscs, 6, 32), options).summary;
  EXPECT_EQ(summary.cutoff, 0.5);
  EXPECT_GT(summary.prolates, 0);
  EXPECT_EQ(find_number(summary.facts, "functions"), summary.prolates);
}

TEST(DirectReconstruction, NeverBlowsUpByDefault) {
  const Scene weak{{Disc{{0.3, 0.2}, 0.4, 0.1}, Disc{{-0.5, -0.3}, 0.2, {-0.1, 0.1}}}};
  for (const FarField& field :
       {born_data(weak, 8, 80), born_data(weak, 8, 80, 0.3), full_data(weak, {8, 80, 80})}) {
    for (const int truncation : {8, 20, 39}) {
      const DirectOptions options{.triangular = {.truncation = truncation}, .grid = 64};
      EXPECT_LT(relative_error(reconstruct(field, options).contrast, weak), 0.45) << truncation;
    }
  }
}

TEST(DirectReconstruction, CopesWithARegionFarSmallerThanAWavelength) {
  const Scene disc{{Disc{{0, 0}, 1, 0.5}}};
  for (const int truncation : {1, 60}) {
    const DirectOptions options{.triangular = {.truncation = truncation}, .grid = 16};
    EXPECT_LT(relative_error(reconstruct(born_data(disc, 0.01, 128), options).contrast, disc),
              1e-3);
  }
}

}  // namespace
}  // namespace bornscope
