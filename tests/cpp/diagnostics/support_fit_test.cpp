// Holds the estimate of diagnostics/support_estimate.h against the true extent of random scenes.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "diagnostics/diagnosis.h"
#include "diagnostics/support_estimate.h"
#include "inverse/data.h"
#include "model/image.h"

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

/// The radius about the centre that just holds the scene.
double reach_of(const Scene& scene, const Point& center) {
  double radius = 0;
  for (const Shape& shape : scene.shapes) {
    for (const Region& part : hull(shape)) {
      radius = std::max(radius, (part.center - center).norm() + part.radius);
    }
  }
  return radius;
}

TEST(SupportFit, HoldsRandomScenesWithLittleToSpare) {
  constexpr int kCases = 120;
  constexpr double kNoise[] = {0, 0.01, 0.05, 0.2};
  RandomScenes scenes;
  Eigen::ArrayXd ratios(kCases);
  for (int i = 0; i < kCases; ++i) {
    const Scene scene = scenes.next(i % 3 == 0 ? 1 : 1 + i % 3 + i / 12 % 2);
    const double kappa = 3 * std::pow(10, scenes.between(0, 1));
    const Diagnosis data(
        born_data(scene, kappa, directions_needed(1.3 * kappa + 12), kNoise[i % 4]), Region());
    const Region found =
        estimate_support(data.coefficients(), kappa, Point::Zero(), data.noise_variance())
            .value_or(Region{{0, 0}, 0});
    ratios[i] = found.radius / reach_of(scene, found.center);
    const bool has_bump =
        std::any_of(scene.shapes.begin(), scene.shapes.end(),
                    [](const Shape& shape) { return std::holds_alternative<Bump>(shape); });
    EXPECT_TRUE(has_bump || ratios[i] >= 1) << "Scene " << i << " loses an edge.";
    // What a bump loses must stay below the margin at which the survey calls a picture wrong.
    EXPECT_LT(share_outside(rasterise(scene, Region(), 96), found), 0.15) << "Scene " << i;
  }
  EXPECT_GT(ratios.mean(), 1);
  EXPECT_LT(ratios.mean(), kSupportMargin);
}

}  // namespace
}  // namespace bornscope
