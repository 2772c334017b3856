#include "model/scene.h"

#include <gtest/gtest.h>

#include "model/image.h"

namespace bornscope {
namespace {

double integral(const Shape& shape) {
  const Region disc = support(shape);
  return rasterise({{shape}}, disc, 200).values.real().mean() * 4 * disc.radius * disc.radius;
}

TEST(Shapes, HaveTheirIntegralsWithinTheirSupports) {
  Eigen::MatrixXcd pixels = Eigen::MatrixXcd::Zero(4, 4);
  pixels(0, 3) = 2;
  const std::pair<Shape, double> cases[] = {
      {Disc{{3, 1}, 2, 1}, 4 * kPi},
      {Bump{{3, 1}, 2, 1}, kPi},
      {Ellipse{{3, 1}, {1, 3}, 0.7, 1}, 3 * kPi},
      {Polygon{{{0, 0}, {2, 0}, {2, 2}, {0.7, 1}, {0, 2}}, 1}, 3},
      {Raster{{3, 1}, {4, 8}, 0.7, pixels}, 4},
      {Formula{{0, 0}, 2, Expression("x^2"), 1}, 4 * kPi},
  };
  for (const auto& [shape, exact] : cases) EXPECT_NEAR(integral(shape) / exact, 1, 0.01);
}

TEST(Shapes, TurnAnticlockwiseAndImagesStartAtTheTop) {
  EXPECT_EQ(contrast_at(Ellipse{{0, 0}, {2, 0.1}, kPi / 4, 1}, {1, 1}), 1.0);
  Eigen::MatrixXcd pixels(2, 2);
  pixels << 1, 2, 3, 4;
  EXPECT_EQ(contrast_at(Raster{{0, 0}, {2, 2}, 0, pixels}, {0.5, 0.5}), 2.0);
  EXPECT_EQ(contrast_at(Raster{{0, 0}, {2, 2}, kPi / 2, pixels}, {0.5, 0.5}), 4.0);
}

TEST(Scene, SupportIsTheSmallestDisc) {
  Scene scene;
  for (const double angle : {0.3, 2.4, 4.1}) {
    scene.shapes.emplace_back(Disc{{5 + std::cos(angle), std::sin(angle)}, 0.5, 1});
  }
  EXPECT_NEAR(support(scene).radius, 1.5, 1e-3);
  EXPECT_NEAR(support(scene).center.x(), 5, 1e-2);
}

TEST(Scene, TheSumOfTheShapesMustBePhysical) {
  const Disc hole{{0, 0}, 0.2, -0.6};
  EXPECT_NO_THROW(validate(Scene{{hole, Disc{{1, 0}, 0.2, -0.6}}}));
  EXPECT_NO_THROW(validate(Scene{{Disc{{0, 0}, 1, {2, 1}}, Disc{{0, 0}, 0.5, {-2, -1}}}}));
  EXPECT_THROW(validate(Scene{{hole, Disc{{0.3, 0}, 0.2, -0.6}}}), InputError);
  EXPECT_THROW(validate(Scene{{Bump{{0, 0}, 1, -1}}}), InputError);
  EXPECT_THROW(validate(Scene{{Disc{{0, 0}, 1, {0, -0.1}}}}), InputError);
  EXPECT_THROW(validate(Scene{{Formula{{0, 0}, 1, Expression("sqrt(x)"), 1}}}), InputError);
  EXPECT_THROW(validate(Scene{{Polygon{{{0, 0}, {2, 1}, {1, 0}, {0, 1}}, 1}}}), InputError);
}

TEST(RelativeError, CountsTheRegionAlone) {
  const Scene wide{{Disc{{0, 0}, 5, 2}}};
  EXPECT_NEAR(relative_error(rasterise({{Disc{{0, 0}, 0.6, 2}}}, {}, 256), wide), 0.8, 1e-3);
  EXPECT_THROW(relative_error(Image({{9, 9}, 1}, 16), wide), InputError);
}

}  // namespace
}  // namespace bornscope
