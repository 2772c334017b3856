#pragma once

#include <optional>

#include "preparation/coefficients.h"

namespace bornscope {

/// The ratio of the estimated radius to the true one that the estimate aims at.
inline constexpr double kSupportMargin = 1.2;

/// The disc that the data come from, with a little to spare. `a` is modulated to `center`, and the
/// directions must resolve the scatterer as seen from there.
///
/// A source at distance r from a point radiates the orders up to kappa r about it, with or without
/// multiple scattering. So the disc's centre is the point about which the orders end soonest.
/// None if that disc is far wider than any region that can be reconstructed.
std::optional<Region> estimate_support(const Coefficients& a, double kappa, const Point& center,
                                       double noise_variance);

/// kappa times the offset of the sources' centroid from the centre to which `a` is modulated.
Point centroid_shift(const Coefficients& a, double noise_variance);

/// The share of the energy of a point at distance r from the centre in the orders |m| >= order.
double point_tail(double kappa_r, int order);

}  // namespace bornscope
