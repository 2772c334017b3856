// The prolate and NUFFT methods, on data in closed form.
#include <gtest/gtest.h>

#include <cmath>

#include "inverse/nufft/nufft.h"
#include "inverse/prolate/prolate.h"
#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

/// A complex Gaussian, placed and scaled with its region, whose tails are negligible at the rim
/// and, for kappa R = 30, beyond the frequency 2 kappa.
struct Gaussian {
  explicit Gaussian(const Region& region)
      : region(region),
        center(region.center + region.radius * Point(0.2, -0.1)),
        width(0.11 * region.radius),
        kappa(30 / region.radius) {}

  [[nodiscard]] Coefficients data(int rows, int columns) const {
    FarField field{.kappa = kappa, .values = Eigen::MatrixXcd(rows, columns), .measured = {}};
    const Eigen::Matrix2Xd observations = unit_directions(rows);
    const Eigen::Matrix2Xd incidences = unit_directions(columns);
    for (int column = 0; column < columns; ++column) {
      for (int row = 0; row < rows; ++row) {
        const Point xi = kappa * (observations.col(row) - incidences.col(column));
        field.values(row, column) = value * kTwoPi * std::pow(kappa * width, 2) *
                                    std::exp(-(width * xi).squaredNorm() / 2 - kI * xi.dot(center));
      }
    }
    return far_field_coefficients(field, region.center);
  }

  /// The largest deviation, counting any value outside the region.
  [[nodiscard]] double error(const Image& image) const {
    double worst = 0;
    for (int column = 0; column < image.grid(); ++column) {
      for (int row = 0; row < image.grid(); ++row) {
        const double spread = ((image.pixel_center(row, column) - center) / width).squaredNorm();
        const Complex found = image.values(row, column);
        if (!image.is_inside(row, column) && found != 0.0) return INFINITY;
        worst = std::max(worst, std::abs(found - value * std::exp(-spread / 2)));
      }
    }
    return worst;
  }

  Region region;
  Point center;
  double width;
  double kappa;
  Complex value{0.8, 0.5};
};

TEST(Rivals, RecoverABandLimitedContrastInAnyRegionFromAnyCounts) {
  struct Case {
    Region region;
    int rows, columns, grid;
  };
  for (const auto& [region, rows, columns, grid] :
       {Case{{}, 64, 64, 32}, Case{{{3, -2}, 0.25}, 75, 64, 33},
        Case{{{-40, 7}, 12}, 67, 250, 20}}) {
    const Gaussian truth(region);
    const Coefficients a = truth.data(rows, columns);
    EXPECT_LT(truth.error(NufftInversion(a, truth.kappa, region, grid).finish()), 1e-5) << rows;
    const Image low_rank = ProlateInversion(a, truth.kappa, region, grid, 1e-3).finish().contrast;
    EXPECT_LT(truth.error(low_rank), 1e-5) << rows;
  }
}

TEST(NufftInversion, TurnsAPointIntoTheAiryPattern) {
  // A point at the centre has the constant far field kappa^2, which is the hardest for the density
  // weight. 26 directions are far too few for the plain trapezoid rule.
  constexpr double kKappa = 12;
  const FarField field{.kappa = kKappa,
                       .values = Eigen::MatrixXcd::Constant(26, 26, kKappa * kKappa),
                       .measured = {}};
  const Image image =
      NufftInversion(far_field_coefficients(field, {0, 0}), kKappa, {}, 40).finish();
  for (int column = 0; column < image.grid(); ++column) {
    const double radius = image.pixel_center(20, column).norm();
    const double airy = kKappa * bessel_j(1, 2 * kKappa * radius) / (kPi * radius);
    EXPECT_LT(std::abs(image.values(20, column) - airy), 1e-5 * kKappa * kKappa) << column;
  }
}

TEST(ProlateInversion, ReportsWhatItKeptAndRepeatsItselfFromTheCache) {
  const Gaussian truth({});
  const Coefficients a = truth.data(80, 80);
  const ProlateSolution first = ProlateInversion(a, 30, {}, 16).finish();
  EXPECT_EQ(first.functions, 843);
  EXPECT_NEAR(first.largest_eigenvalue, kTwoPi / 60, 1e-12);
  EXPECT_EQ(ProlateInversion(a, 30, {}, 16, 0.1).finish().functions, 1067);
  EXPECT_TRUE(ProlateInversion(a, 30, {}, 16).finish().contrast.values == first.contrast.values);
}

TEST(Rivals, RefuseWhatTheyCannotDo) {
  const Coefficients a = Gaussian({}).data(64, 64);
  for (const double cutoff : {0.0, 1.0, std::nan("")}) {
    EXPECT_THROW(ProlateInversion(a, 30, {}, 16, cutoff), InputError);
  }
  EXPECT_THROW(ProlateInversion(a, 1e6, {}, 16), InputError);
  EXPECT_THROW(NufftInversion(a, 1e6, {}, 16), InputError);
}

}  // namespace
}  // namespace bornscope
