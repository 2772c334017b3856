#pragma once

#include <array>
#include <cmath>

#include "numerics/types.h"

// Weights on the grid points -2, -1, ..., 3 for a point t between 0 and 1.
namespace bornscope {

inline constexpr int kStencilWidth = 6;
inline constexpr int kStencilStart = -2;
/// How many values a periodic line repeats at its end, so that no stencil has to wrap round.
inline constexpr int kOverhang = kStencilWidth - 1;
using Stencil = std::array<double, kStencilWidth>;

/// Polynomial interpolation. Sharing out a mass by these weights keeps its first six moments.
inline Stencil lagrange_stencil(double t) {
  const double inner = t * (t - 1);
  const double middle = (t + 1) * (t - 2);
  const double outer = (t + 2) * (t - 3);
  const double a = inner * middle * (1.0 / 120);
  const double b = inner * outer * (1.0 / 24);
  const double c = middle * outer * (1.0 / 12);
  return {-a * (t - 3), b * (t - 2), -c * (t - 1), c * t, -b * (t + 1), a * (t + 2)};
}

/// The quintic B-spline, whose Fourier transform is sinc^6.
inline Stencil spline_stencil(double t) {
  const auto pieces = [](double u) {
    return std::array{u * u * u * u * u * (1.0 / 120),
                      (1 + u * (5 + u * (10 + u * (10 + u * (5 - 5 * u))))) * (1.0 / 120),
                      (26 + u * (50 + u * (20 + u * (-20 + u * (-20 + 10 * u))))) * (1.0 / 120)};
  };
  const auto left = pieces(1 - t);
  const auto right = pieces(t);
  return {left[0], left[1], left[2], right[2], right[1], right[0]};
}

/// The Catmull-Rom cubic, on the points -1 to 2 alone. It interpolates with a continuous slope.
inline std::array<double, 4> cubic_stencil(double t) {
  return {t * (-1 + t * (2 - t)) / 2, (2 + t * t * (3 * t - 5)) / 2, t * (1 + t * (4 - 3 * t)) / 2,
          t * t * (t - 1) / 2};
}

/// Catmull-Rom interpolation of value(i, k), given at integers, at the point (x, y).
template <class Value>
Complex interpolate_cubic(double x, double y, const Value& value) {
  const int left = static_cast<int>(std::floor(x));
  const int low = static_cast<int>(std::floor(y));
  const auto across = cubic_stencil(x - left);
  const auto up = cubic_stencil(y - low);
  Complex sum = 0;
  for (int i = 0; i < 4; ++i) {
    for (int k = 0; k < 4; ++k) sum += across[i] * up[k] * value(left - 1 + i, low - 1 + k);
  }
  return sum;
}

}  // namespace bornscope
