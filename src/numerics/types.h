#pragma once

#include <Eigen/Core>
#include <complex>
#include <limits>
#include <numbers>
#include <type_traits>

namespace bornscope {

using Complex = std::complex<double>;
using Point = Eigen::Vector2d;

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kTwoPi = 2 * std::numbers::pi;
inline constexpr Complex kI{0, 1};
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double square(double x) { return x * x; }

/// Twice the signed area of the triangle that two vectors span.
inline double cross(const Point& a, const Point& b) { return a.x() * b.y() - a.y() * b.x(); }

/// The point, turned about the origin by the angle of `unit`.
inline Point rotated(const Point& point, Complex unit) {
  return {unit.real() * point.x() - unit.imag() * point.y(),
          unit.imag() * point.x() + unit.real() * point.y()};
}

/// i^n, exactly, for any integer n.
constexpr Complex i_power(int n) {
  constexpr Complex kPowers[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  return kPowers[n & 3];
}

/// i z, without a complex product.
constexpr Complex times_i(Complex z) { return {-z.imag(), z.real()}; }

/// (-1)^n.
constexpr double sign_power(int n) { return (n & 1) != 0 ? -1 : 1; }

/// n modulo size, in [0, size): where order n lies in the output of an FFT.
constexpr int wrap(int n, int size) { return (n % size + size) % size; }

/// A complex matrix seen as a real one with twice the rows: real and imaginary parts alternate.
template <class Matrix>
auto as_real(Matrix& matrix) {
  using Real = std::conditional_t<std::is_const_v<Matrix>, const Eigen::MatrixXd, Eigen::MatrixXd>;
  using Scalar = std::conditional_t<std::is_const_v<Matrix>, const double, double>;
  return Eigen::Map<Real>(reinterpret_cast<Scalar*>(matrix.data()), 2 * matrix.rows(),
                          matrix.cols());
}

}  // namespace bornscope
