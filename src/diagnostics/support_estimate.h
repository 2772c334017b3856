#pragma once

#include <optional>

#include "preparation/coefficients.h"

namespace bornscope {

/// The ratio of the estimated radius to the true one that the estimate aims at.
inline constexpr double kSupportMargin = 1.2;

/// kappa times the support's radius is fitted as reach * d + softness * w^(-1/8) + offset. Here d
/// is kappa times the distance of a point whose orders would end where the data's do. The edge of a
/// wide or soft object radiates far less than such a point, so d falls short; those objects also
/// scatter mostly forwards, and so have a small mean w of sin^4 of half the scattering angle.
///
/// The values are empirical, and tests/cpp/diagnostics/support_fit_test.cpp reproduces them only
/// roughly. On its 120 random scenes, least squares gives 1.33, 2.62 and -1.90. The values here
/// give 1.11 times the true radius on average. They fall short in 23 scenes, each with a bump,
/// whose rim is too faint to show in the data.
struct RadiusFit {
  double reach = 1.23;
  double softness = 3.1;
  double offset = -2.8;
};

/// The disc that the data come from, with a little to spare. `a` is modulated to `center`, and the
/// directions must resolve the scatterer as seen from there.
///
/// A source at distance r from a point radiates the orders up to kappa r about it, with or without
/// multiple scattering. So the disc's centre is the point about which the orders end soonest.
/// None if that disc is far wider than any region that can be reconstructed.
std::optional<Region> estimate_support(const Coefficients& a, double kappa, const Point& center,
                                       double noise_variance, const RadiusFit& fit = {});

/// kappa times the offset of the sources' centroid from the centre to which `a` is modulated.
Point centroid_shift(const Coefficients& a, double noise_variance);

/// The share of the energy of a point at distance r from the centre in the orders |m| >= order.
double point_tail(double kappa_r, int order);

}  // namespace bornscope
