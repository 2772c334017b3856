#include "forward/vainikko/green_convolution.h"

#include <cmath>

#include "numerics/bessel.h"
#include "numerics/products.h"

namespace bornscope {

GreenConvolution::GreenConvolution(int cells, double cell_width, double kappa)
    : cells_(cells),
      kernel_(cells + 1, cells + 1),
      forward_(2 * cells, FftDirection::kForward),
      inverse_(2 * cells, FftDirection::kInverse),
      half_transformed_(2 * cells, cells),
      padded_(Eigen::VectorXcd::Zero(2 * cells)),
      line_(2 * cells),
      spectrum_(2 * cells) {
  // Wave number and frequencies are multiplied by the reach of the kernel.
  const double k = kappa * cells * cell_width;
  const Complex h0 = hankel_function(0, k);
  const Complex h1 = hankel_function(1, k);
  constexpr double kNearPole = 1e-8;  // Nearer than this, the limit s = k is the more accurate.
  for (int column = 0; column <= cells; ++column) {
    for (int row = 0; row <= column; ++row) {
      const double s = kPi * std::hypot(row, column);
      const double j0 = bessel_j(0, s);
      const double j1 = bessel_j(1, s);
      const Complex value =
          std::abs(s - k) < kNearPole * k
              ? kI * (kPi / 4 * k * k) * (j0 * h0 + j1 * h1)
              : (1.0 + kI * (kPi / 2) * (s * j1 * h0 - k * j0 * h1)) * (k * k / (s * s - k * k));
      kernel_(row, column) = kernel_(column, row) = value / (4.0 * cells * cells);
    }
  }
}

// Transforms of the padding's zeros, and those that only the padding would need, are left out.
void GreenConvolution::apply(Eigen::MatrixXcd& grid) {
  const int period = 2 * cells_;
  for (int column = 0; column < cells_; ++column) {
    padded_.head(cells_) = grid.col(column);
    forward_.transform(padded_.data(), &half_transformed_(0, column));
  }
  for (int row = 0; row < period; ++row) {
    padded_.head(cells_) = half_transformed_.row(row);
    forward_.transform(padded_.data(), spectrum_.data());
    const Complex* const kernel = &kernel_(0, std::min(row, period - row));
    for (int l = 0; l < period; ++l) {
      spectrum_[l] = times(spectrum_[l], kernel[std::min(l, period - l)]);
    }
    inverse_.transform(spectrum_.data(), line_.data());
    half_transformed_.row(row) = line_.head(cells_);
  }
  for (int column = 0; column < cells_; ++column) {
    inverse_.transform(&half_transformed_(0, column), line_.data());
    grid.col(column) = line_.head(cells_);
  }
}

}  // namespace bornscope
