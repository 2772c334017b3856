#include "forward/wave_field.h"

#include <gtest/gtest.h>

#include "forward/scenes.h"
#include "numerics/bessel.h"

namespace bornscope {
namespace {

/// The wave that a disc of real value scatters, by separation of variables.
class MieSeries {
 public:
  MieSeries(const Disc& disc, double kappa, double direction)
      : disc_(disc),
        kappa_(kappa),
        index_(std::sqrt(1 + disc.value.real())),
        direction_(direction) {
    const double x = kappa * disc.radius;
    for (int m = 0; m < x + 14; ++m) {
      const double j = bessel_j(m, index_ * x);
      const double next = index_ * bessel_j(m + 1, index_ * x);
      const Complex outside = -(bessel_j(m + 1, x) * j - next * bessel_j(m, x)) /
                              (hankel_function(m + 1, x) * j - next * hankel_function(m, x));
      terms_.emplace_back(outside, (bessel_j(m, x) + outside * hankel_function(m, x)) / j);
    }
  }

  [[nodiscard]] Complex at(const Point& point) const {
    const Point offset = point - disc_.center;
    const double x = kappa_ * offset.norm();
    const double angle = std::atan2(offset.y(), offset.x()) - direction_;
    Complex sum = 0;
    for (int m = 0; m < static_cast<int>(terms_.size()); ++m) {
      const auto [outside, inside] = terms_[m];
      const Complex radial = offset.norm() > disc_.radius
                                 ? outside * hankel_function(m, x)
                                 : inside * bessel_j(m, index_ * x) - bessel_j(m, x);
      sum += (m == 0 ? 1.0 : 2.0) * i_power(m) * radial * std::cos(m * angle);
    }
    const Point unit(std::cos(direction_), std::sin(direction_));
    return sum * std::polar(1.0, kappa_ * unit.dot(disc_.center));
  }

  [[nodiscard]] Eigen::MatrixXcd like(const Image& image) const {
    return Eigen::MatrixXcd::NullaryExpr(image.grid(), image.grid(), [&](int row, int column) {
      return at(image.pixel_center(row, column));
    });
  }

 private:
  Disc disc_;
  double kappa_, index_, direction_;
  std::vector<std::pair<Complex, Complex>> terms_;
};

/// Gillman, Barnett and Martinsson's bump, arXiv:1308.5998. The values are from a radial series.
TEST(WaveField, MatchesOutsideValuesForAGaussianBump) {
  const Scene scene{{Formula{{0, 0}, 0.5, Expression("1.5 * exp(-160 * r^2)"), 1}}};
  const WaveField wave =
      WaveFieldTask(scene,
                    {.kappa = 40, .region = {{0.75, 0.25}, 0.5}, .grid = 2, .tolerance = 1e-6})
          .finish();
  const Eigen::MatrixXcd total = wave.incident.values + wave.scattered.values;
  EXPECT_LT(std::abs(total(0, 0) - Complex(-0.987981215, 0.606002728)), 1e-6);  // At (0.5, 0).
  EXPECT_LT(std::abs(total(1, 1) - Complex(-1.122057664, 0.673934772)), 1e-6);  // At (1, 0.5).
}

TEST(WaveField, AgreesWithTheMieSeriesInsideNearAndFar) {
  const Disc disc{{0.2, -0.1}, 0.4, 1.5};
  // A shape of no value moves the rings' centre off the disc's.
  const Scene scene{{disc, Disc{{-0.5, 0.3}, 0.1, 0}}};
  for (const double kappa : {0.5, 12.0}) {
    for (const Region& region : {Region{{0.1, 0}, 0.6}, Region{{300, 100}, 1}}) {
      for (const double tolerance : {1e-2, 1e-3}) {
        const Image image =
            WaveFieldTask(scene, {kappa, 0.7, Model::kFull, region, 14, 8, tolerance})
                .finish()
                .scattered;
        EXPECT_LT(relative(image.values, MieSeries(disc, kappa, 0.7).like(image)), tolerance)
            << "kappa " << kappa << " around x = " << region.center.x();
      }
    }
  }
}

TEST(WaveField, BornsIsTheLimitOfAFaintDisc) {
  const Image image = WaveFieldTask({{Disc{{0, 0}, 0.5, {0, 2}}}},
                                    {10, 2, Model::kBorn, {{0, 0}, 0.5}, 14, 8, 1e-3})
                          .finish()
                          .scattered;
  const Eigen::MatrixXcd slope = MieSeries({{0, 0}, 0.5, 1e-7}, 10, 2).like(image) / 1e-7;
  EXPECT_LT(relative(image.values, Complex(0, 2) * slope), 1e-3);
}

TEST(WaveField, HasAColumnOfTheFarField) {
  const Scene scene{{Disc{{0.3, 0}, 0.4, {1, 0.3}}, Disc{{-0.4, 0.2}, 0.2, -0.5}}};
  const auto wave = WaveFieldTask(scene, {9, kPi / 2, Model::kFull, {}, 8, 40, 1e-3}).finish();
  const auto data = full(scene, {9, 40, 40}, Solver::kMultipole, 1e-6);
  EXPECT_LT(relative(wave.far_field, data.field.values.col(10)), 1e-3);
}

}  // namespace
}  // namespace bornscope
