// Fits the radius formula of diagnostics/support_estimate.h to random scenes, and checks the
// figures quoted there. To see them, run bornscope_tests --gtest_filter='SupportFit.*'.
#include <gtest/gtest.h>

#include <Eigen/LU>
#include <algorithm>
#include <cstdio>
#include <random>

#include "diagnostics/diagnosis.h"
#include "diagnostics/support_estimate.h"
#include "inverse/data.h"

namespace bornscope {
namespace {

/// Discs, bumps and polygons within the unit disc, alone or in clusters.
class RandomScenes {
 public:
  /// The standard's own distributions differ between platforms.
  double between(double low, double high) { return low + (high - low) * random_() / 0x1p32; }

  Scene next(int count) {
    Scene scene;
    for (int i = 0; i < count; ++i) {
      const double radius = count == 1 ? 1 : between(0.15, 0.45);
      scene.shapes.push_back(
          shape(around({0, 0}, between(0.3, 1) * (1 - radius), between(0, kTwoPi)), radius));
    }
    return scene;
  }

 private:
  static Point around(const Point& center, double distance, double angle) {
    return center + rotated({distance, 0}, std::polar(1.0, angle));
  }

  Shape shape(const Point& center, double radius) {
    const double value = between(0.5, 1);
    const auto kind = random_() % 3;
    if (kind == 0) return Disc{center, radius, value};
    if (kind == 1) return Bump{center, radius, value};
    Polygon polygon{{}, value};
    const int corners = 3 + static_cast<int>(random_() % 4);
    for (int k = 0; k < corners; ++k) {
      polygon.points.push_back(around(center, radius, kTwoPi * (k + between(0, 0.5)) / corners));
    }
    return polygon;
  }

  std::mt19937 random_;
};

/// The three terms of the fit, each over kappa times the radius that just holds the scene. A fit
/// times these is then the estimated radius over the true one.
Eigen::Vector3d relative_terms(const Scene& scene, double kappa, double noise) {
  const Diagnosis data(born_data(scene, kappa, directions_needed(1.3 * kappa + 12), noise),
                       Region());
  const auto estimate = [&](const RadiusFit& fit) {
    return estimate_support(data.coefficients(), kappa, Point::Zero(), data.noise_variance(), fit)
        .value_or(Region());
  };
  const Region by_reach = estimate({1, 0, 0});
  double radius = 0;
  for (const Shape& shape : scene.shapes) {
    for (const Region& part : hull(shape)) {
      radius = std::max(radius, (part.center - by_reach.center).norm() + part.radius);
    }
  }
  return Eigen::Vector3d(by_reach.radius, estimate({0, 1, 0}).radius, 1 / kappa) / radius;
}

TEST(SupportFit, AFreshFitComesNearTheConstantsInUse) {
  constexpr int kCases = 120;
  constexpr double kNoise[] = {0, 0.01, 0.05, 0.2};
  RandomScenes scenes;
  Eigen::Matrix<double, kCases, 3> terms;
  Eigen::Array<bool, kCases, 1> has_bump;
  for (int i = 0; i < kCases; ++i) {
    const Scene scene = scenes.next(i % 3 == 0 ? 1 : 1 + i % 3 + i / 12 % 2);
    has_bump[i] = std::any_of(scene.shapes.begin(), scene.shapes.end(), [](const Shape& shape) {
      return std::holds_alternative<Bump>(shape);
    });
    terms.row(i) = relative_terms(scene, 3 * std::pow(10, scenes.between(0, 1)), kNoise[i % 4]);
  }
  // Least squares, for a ratio of kSupportMargin in every case.
  const Eigen::Matrix3d normal = terms.transpose().lazyProduct(terms);
  const Eigen::Vector3d fresh =
      normal.inverse() * terms.colwise().sum().transpose() * kSupportMargin;
  const auto ratios_of = [&](const char* name, const Eigen::Vector3d& fit) {
    Eigen::ArrayXd ratios = terms * fit;
    std::printf("%s: %.2f %.2f %.2f; ratio %.2f to %.2f, mean %.2f; %d of %d cut, %d with a bump\n",
                name, fit[0], fit[1], fit[2], ratios.minCoeff(), ratios.maxCoeff(), ratios.mean(),
                static_cast<int>((ratios < 1).count()), kCases,
                static_cast<int>((ratios < 1 && has_bump).count()));
    return ratios;
  };
  const auto [reach, softness, offset] = RadiusFit();
  const Eigen::ArrayXd used = ratios_of("In use", {reach, softness, offset});
  const Eigen::ArrayXd fitted = ratios_of("Fitted", fresh);
  EXPECT_LT((fresh - Eigen::Vector3d(1.33, 2.62, -1.90)).cwiseAbs().maxCoeff(), 0.01);
  EXPECT_NEAR(fitted.mean(), kSupportMargin, 0.01);
  EXPECT_NEAR(used.mean(), 1.11, 0.01);
  EXPECT_EQ((used < 1).count(), 23);
  EXPECT_EQ((used < 1 && !has_bump).count(), 0);
}

}  // namespace
}  // namespace bornscope
