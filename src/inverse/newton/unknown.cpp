#include "inverse/newton/unknown.h"

#include <algorithm>
#include <cmath>

#include "numerics/fft.h"

namespace bornscope {
namespace {

constexpr double kLeastIndex = 1.15;  // Edges excite higher orders than the waves themselves have.
constexpr double kMostIndex = 3;
constexpr double kMostInside = 260;  // Bounds the time and the memory of a step.

/// Evanescent orders, which draw objects that are smaller than a wavelength.
constexpr int kSpareOrders = 8;

/// A ring for each radian of phase, and three for each evanescent order.
int rings_for(double inside) { return static_cast<int>(inside) + 3 * kSpareOrders; }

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
  const Eigen::VectorXcd felt =
      grid_.blur(contrast, 1 / std::max<double>(kappa_radius, kSpareOrders));
  const double index = std::min(std::pow((felt.array() + 1).abs2().maxCoeff(), 0.25), kMostIndex);
  const bool has_risen = index > std::sqrt(kLeastIndex) * index_;  // Half the margin is used up.
  if (has_risen) index_ = index;
  refine(rings_for(inside(kappa_radius)));
  return has_risen;
}

void Unknown::assign(const Image& picture, double kappa_radius) {
  contrast = grid_.sample(picture).unaryExpr(bounds_);
  follow_wavelength(kappa_radius);
}

void Unknown::refine_for_edges(double kappa_radius) {
  // Three times the rings, but none finer than the usual picture's pixels.
  constexpr int kMostRings = 128;
  refine(std::min(3 * rings_for(kappa_radius), kMostRings));
}

void Unknown::refine(int rings) {
  if (rings <= grid_.rings) return;
  const PolarGrid finer = grid_with(rings);
  contrast = finer.sample(grid_, contrast).unaryExpr(bounds_);
  earlier = finer.sample(grid_, earlier);
  grid_ = finer;
}

FitTerm Unknown::term(const Channel& channel, double weight) const {
  const int inner_order = static_cast<int>(inside(channel.kappa_radius)) + kSpareOrders;
  return {&channel,
          {grid_, channel.kappa_radius, channel.order, inner_order, is_real(), kFineError},
          weight};
}

Image Unknown::picture(const Region& region, int pixels) const {
  Image image = grid_.picture(contrast, region, pixels);
  image.values = image.values.unaryExpr(bounds_);
  return image;
}

}  // namespace bornscope
