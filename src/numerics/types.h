#pragma once

#include <Eigen/Core>
#include <complex>
#include <numbers>

namespace bornscope {

using Complex = std::complex<double>;
using Point = Eigen::Vector2d;

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kTwoPi = 2 * std::numbers::pi;
inline constexpr Complex kI{0, 1};

/// i^n, exactly, for any integer n.
constexpr Complex i_power(int n) {
  constexpr Complex kPowers[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  return kPowers[n & 3];
}

/// (-1)^n.
constexpr double sign_power(int n) { return (n & 1) != 0 ? -1 : 1; }

/// n modulo size, in [0, size): where order n lies in the output of an FFT.
constexpr int wrap(int n, int size) { return (n % size + size) % size; }

}  // namespace bornscope
