#include "inverse/nufft/nufft.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/limits.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

constexpr double kTolerance = 1e-5;

/// The far field that the coefficients describe, averaged by reciprocity.
Eigen::MatrixXcd resample(const Coefficients& a, double kappa_radius) {
  require(kappa_radius > 0 && kappa_radius <= kMaxKappaRadius,
          "The NUFFT method needs 0 < kappa * R <= ", kMaxKappaRadius, ", not ", kappa_radius,
          ". Lower kappa or shrink the region.");
  // Plane waves in the region have no higher order than this, to about the tolerance.
  const int band = static_cast<int>(kappa_radius + 4 * std::cbrt(kappa_radius)) + 3;
  const int order = std::min(band, a.max_order());
  const int count = fast_fft_size(2 * (order + band) + 1);
  Eigen::MatrixXcd samples = Eigen::MatrixXcd::Zero(count, count);
  for (int n = -order; n <= order; ++n) {
    for (int m = -order; m <= order; ++m) {
      samples(wrap(m, count), wrap(n, count)) = (a(m, n) + a.reciprocal(m, n)) / (2 * kTwoPi);
    }
  }
  fft_columns(samples, FftDirection::kInverse);
  fft_rows(samples, FftDirection::kForward);
  return samples;
}

/// |sin(angle)|, as its Fourier series up to the order that `count` samples resolve. The trapezoid
/// rule on the kinked function itself would be only of second order.
double density_weight(double angle, int count) {
  double sum = 1;
  for (int k = 1; 4 * k < count; ++k) sum -= 2 * std::cos(2 * k * angle) / (4 * k * k - 1);
  return 2 / kPi * sum;
}

}  // namespace

NufftInversion::NufftInversion(const Coefficients& a, double kappa, const Region& region, int grid)
    : image_(region, grid),
      samples_(resample(a, kappa * region.radius)),
      wave_vectors_(unit_directions(static_cast<int>(samples_.rows())) *
                    (2 * kappa * region.radius / grid)),
      sums_(grid, grid, FftDirection::kInverse, kTolerance) {}

bool NufftInversion::advance() {
  const int count = static_cast<int>(samples_.rows());
  // The diagonals past the middle one repeat those before it, by reciprocity.
  const int copies = offset_ == 0 || 2 * offset_ == count ? 1 : 2;
  const double weight =
      copies * density_weight(kTwoPi * offset_ / count, count) / (2 * count * count);
  for (int row = 0; row < count; ++row) {
    const int column = (row + offset_) % count;
    sums_.add(wave_vectors_.col(row) - wave_vectors_.col(column), weight * samples_(row, column));
  }
  return ++offset_ <= count / 2;
}

double NufftInversion::progress() const {
  return 2.0 * offset_ / static_cast<double>(samples_.rows() + 2);
}

Image NufftInversion::take_result() {
  image_.values = sums_.modes();
  for (int column = 0; column < image_.grid(); ++column) {
    for (int row = 0; row < image_.grid(); ++row) {
      if (!image_.is_inside(row, column)) image_.values(row, column) = 0;
    }
  }
  return std::move(image_);
}

}  // namespace bornscope
