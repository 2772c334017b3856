#include "inverse/newton/unknown.h"

#include <algorithm>
#include <cmath>

#include "numerics/fft.h"

namespace bornscope {
namespace {

constexpr double kLeastIndex = 1.15;  // Edges excite higher orders than the waves themselves have.
constexpr double kMostIndex = 3;
constexpr double kMostInside = 260;  // Bounds the time and the memory of a step.
constexpr double kIndexStep = 1.08;  // A smaller rise is not worth a new grid.

constexpr int kSpareRings = 24;  // To draw objects that are smaller than a wavelength.

/// A ring for each radian of phase.
int rings_for(double inside) { return static_cast<int>(inside) + kSpareRings; }

/// A contrast holds twice the waves' frequencies, each with two signs.
PolarGrid grid_with(int rings) { return {rings, fast_fft_size(4 * rings)}; }

}  // namespace

Unknown::Unknown(double kappa_radius, const Bounds& bounds)
    : bounds_(bounds), index_(kLeastIndex), grid_(grid_with(rings_for(inside(kappa_radius)))) {
  contrast = earlier = Eigen::VectorXcd::Zero(grid_.size());
}

double Unknown::inside(double kappa_radius) const {
  return std::min(index_ * kappa_radius, kMostInside);
}

bool Unknown::follow_wavelength(double kappa_radius) {
  // Waves do not follow peaks much narrower than themselves.
  constexpr double kWidestBlur = 0.125;
  const Eigen::VectorXcd felt = grid_.blur(contrast, std::min(1 / kappa_radius, kWidestBlur));
  const double index = std::min(std::pow((felt.array() + 1).abs2().maxCoeff(), 0.25), kMostIndex);
  const bool has_risen = index > kIndexStep * index_;
  if (has_risen) index_ = index;
  refine(rings_for(inside(kappa_radius)));
  return has_risen;
}

void Unknown::assign(const Image& picture, double kappa_radius) {
  contrast = grid_.sample(picture).unaryExpr(bounds_);
  follow_wavelength(kappa_radius);
}

void Unknown::refine_for_edges(double kappa_radius) {
  constexpr double kFactor = 2.5;
  constexpr double kUsualIndex = 1.3;
  constexpr int kMostRings = 128;  // As fine as the usual picture's pixels.
  refine(std::min(static_cast<int>(kFactor * rings_for(kUsualIndex * kappa_radius)), kMostRings));
}

void Unknown::refine(int rings) {
  if (rings <= grid_.rings) return;
  const PolarGrid finer = grid_with(rings);
  contrast = finer.sample(grid_, contrast).unaryExpr(bounds_);
  earlier = finer.sample(grid_, earlier);
  grid_ = finer;
}

FitTerm Unknown::term(const Channel& channel, double weight) const {
  constexpr int kEvanescentOrders = 8;
  constexpr double kNeglectedShare = 2e-3;  // A step removes only most of the residual anyway.
  const int inner_order = static_cast<int>(inside(channel.kappa_radius)) + kEvanescentOrders;
  return {&channel,
          {grid_, channel.kappa_radius, channel.order, inner_order, is_real(), kNeglectedShare},
          weight};
}

Image Unknown::picture(const Region& region, int pixels) const {
  Image image = grid_.picture(contrast, region, pixels);
  image.values = image.values.unaryExpr(bounds_);
  return image;
}

}  // namespace bornscope
