#include "numerics/polar_expansion.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "numerics/products.h"
#include "numerics/stencils.h"

namespace bornscope {
namespace {

/// Twelve samples to the shortest period, where the stencil errs by 1e-4; far less on longer ones.
constexpr int kStepsPerDegree = 3;

/// The profiles, tabulated at r = sin(theta) for equal steps in theta. There a polynomial in r is
/// a trigonometric one, so a short stencil is as accurate at the rim as at the centre.
class ProfileTable {
 public:
  explicit ProfileTable(const PolarExpansion& expansion)
      : steps_(kStepsPerDegree * expansion.degree + 2 * kStencilWidth),
        values_(expansion.profiles.rows(), steps_ + 1) {
    const Eigen::VectorXd radii = Eigen::ArrayXd::LinSpaced(steps_ + 1, 0, kPi / 2).sin();
    multiply(as_real(values_), as_real(expansion.profiles),
             expansion.interpolation(radii).transpose());
  }

  void evaluate(double radius, Eigen::VectorXcd& profiles) const {
    const double position = std::asin(std::min(radius, 1.0)) * steps_ / (kPi / 2);
    const int first = std::clamp(static_cast<int>(position) + kStencilStart, 0, steps_ - kOverhang);
    const Stencil weights = lagrange_stencil(position - (first - kStencilStart));
    const Eigen::Index length = 2 * values_.rows();
    const double* __restrict columns = as_real(values_).col(first).data();
    double* __restrict result = as_real(profiles).data();
    for (Eigen::Index j = 0; j < length; ++j) {
      double sum = 0;
      for (int i = 0; i < kStencilWidth; ++i) sum += weights[i] * columns[i * length + j];
      result[j] = sum;
    }
  }

 private:
  int steps_;
  Eigen::MatrixXcd values_;
};

/// The sums of f_j cos(j phi) and of f_j sin(j phi) over each class of j modulo 4. They give the
/// function at all eight angles +-phi + k pi / 2, which is where a square grid repeats a radius.
class OctantSums {
 public:
  OctantSums(const Eigen::VectorXcd& profiles, double cosine, double sine) {
    const int highest = static_cast<int>(profiles.size()) / 2;
    even_[0] = profiles[highest];
    double c = 1;
    double s = 0;
    for (int j = 1; j <= highest; ++j) {
      s = std::exchange(c, c * cosine - s * sine) * sine + s * cosine;
      even_[j & 3] += profiles[highest + j] * c;
      odd_[j & 3] += profiles[highest + j] * s;
      even_[-j & 3] += profiles[highest - j] * c;
      odd_[-j & 3] -= profiles[highest - j] * s;
    }
  }

  /// The function at sign * phi + k pi / 2, for k = 0..3.
  [[nodiscard]] std::array<Complex, 4> quarter_turns(double sign) const {
    std::array<Complex, 4> part;
    for (int k = 0; k < 4; ++k) part[k] = even_[k] + sign * times_i(odd_[k]);
    const Complex turned = times_i(part[1] - part[3]);
    return {part[0] + part[2] + part[1] + part[3], part[0] - part[2] + turned,
            part[0] + part[2] - part[1] - part[3], part[0] - part[2] - turned};
  }

 private:
  std::array<Complex, 4> even_{};
  std::array<Complex, 4> odd_{};
};

}  // namespace

Eigen::MatrixXcd sample_on_pixels(const PolarExpansion& expansion, int grid) {
  const ProfileTable table(expansion);
  Eigen::MatrixXcd pixels = Eigen::MatrixXcd::Zero(grid, grid);
  Eigen::VectorXcd profiles(expansion.profiles.rows());
  // (x, y) / grid is a pixel centre in the first octant.
  for (int x = 1 - grid % 2; x < grid; x += 2) {
    for (int y = 1 - grid % 2; y <= x && x * x + y * y <= grid * grid; y += 2) {
      const double length = std::sqrt(x * x + y * y);
      table.evaluate(length / grid, profiles);
      const OctantSums sums(profiles, x == 0 ? 1 : x / length, x == 0 ? 0 : y / length);
      for (const int sign : {1, -1}) {
        int across = x;
        int up = sign * y;
        for (const Complex value : sums.quarter_turns(sign)) {
          pixels((up + grid - 1) / 2, (across + grid - 1) / 2) = value;
          up = std::exchange(across, -up);
        }
      }
    }
  }
  return pixels;
}

}  // namespace bornscope
