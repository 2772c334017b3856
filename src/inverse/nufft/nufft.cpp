#include "inverse/nufft/nufft.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/bessel.h"

namespace bornscope {
namespace {

constexpr double kTolerance = 1e-5;  // Far below the error of any picture.

/// The far field that the coefficients describe, averaged by reciprocity.
Eigen::MatrixXcd resample(const Coefficients& a, double kappa_radius) {
  validate_kappa_radius(kappa_radius);
  // Plane waves in the region have no higher order than this, to about the tolerance.
  const int band = static_cast<int>(kappa_radius + transition_zone(kappa_radius, 4)) + 3;
  const int order = std::min(band, a.max_order());
  const int count = fast_fft_size(2 * (order + band) + 1);
  Eigen::MatrixXcd samples = Eigen::MatrixXcd::Zero(count, count);
  for (int n = -order; n <= order; ++n) {
    for (int m = -order; m <= order; ++m) {
      samples(wrap(m, count), wrap(n, count)) = a.averaged(m, n) / kTwoPi;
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
      sums_(grid, grid, FftDirection::kInverse, kTolerance) {
  // The diagonals past the middle one repeat those before it, by reciprocity.
  add_loop(1, static_cast<int>(samples_.rows()) / 2 + 1,
           [this](int offset) { add_diagonal(offset); });
}

void NufftInversion::add_diagonal(int offset) {
  const int count = static_cast<int>(samples_.rows());
  const int copies = offset == 0 || 2 * offset == count ? 1 : 2;
  const double weight =
      copies * density_weight(kTwoPi * offset / count, count) / (2 * count * count);
  for (int row = 0; row < count; ++row) {
    const int column = (row + offset) % count;
    sums_.add(wave_vectors_.col(row) - wave_vectors_.col(column), weight * samples_(row, column));
  }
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

MethodTask start_nufft(const PreparedData& data, int grid, const NufftOptions& /*options*/) {
  const Diagnosis& known = data.diagnosis;
  auto inversion =
      std::make_unique<NufftInversion>(known.coefficients(), known.kappa(), known.region(), grid);
  return then(std::move(inversion), [](Image image) { return MethodResult{std::move(image)}; });
}

}  // namespace bornscope
