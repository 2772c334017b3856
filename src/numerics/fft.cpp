#include "numerics/fft.h"

#include <cstdint>
#include <kissfft/kissfft.hh>
#include <vector>

namespace bornscope {
namespace {

bool has_only_factors_up_to(int number, int largest) {
  for (int factor = 2; factor <= largest; ++factor) {
    while (number > 1 && number % factor == 0) number /= factor;
  }
  return number == 1;
}

}  // namespace

/// KissFFT is quadratic in a large prime factor. Such lengths become a convolution with the chirp
/// exp(+-i pi k^2 / n), at a length that it does well (Bluestein's algorithm).
struct Fft::Plan {
  static constexpr int kLargestDirectFactor = 23;  // Small factors cost less than the convolution.

  Plan(int size, bool inverse)
      : direct(has_only_factors_up_to(size, kLargestDirectFactor)),
        length(direct ? size : fast_fft_size(2 * size - 1)),
        kiss(length, direct && inverse) {
    if (direct) return;
    padded.assign(length, 0);
    spectrum.resize(length);
    filter.resize(length);
    for (int k = 0; k < size; ++k) {
      const auto turns = static_cast<double>(std::int64_t{k} * k % (2 * size));
      chirp.push_back(std::polar(1.0, (inverse ? kPi : -kPi) * turns / size));
      padded[k] = padded[wrap(-k, length)] = std::conj(chirp[k]) / static_cast<double>(length);
    }
    kiss.transform(padded.data(), filter.data());
  }

  void convolve(const Complex* input, Complex* output, int stride) {
    const int size = static_cast<int>(chirp.size());
    for (int k = 0; k < length; ++k) padded[k] = k < size ? input[k * stride] * chirp[k] : 0.0;
    kiss.transform(padded.data(), spectrum.data());
    for (int k = 0; k < length; ++k) spectrum[k] *= filter[k];
    kiss.transform(spectrum.data(), padded.data());  // Read backwards, this is the inverse.
    for (int k = 0; k < size; ++k) output[k] = padded[wrap(-k, length)] * chirp[k];
  }

  bool direct;
  int length;
  kissfft<double> kiss;
  std::vector<Complex> chirp, filter, padded, spectrum;
};

Fft::Fft(int size, FftDirection direction)
    : plan_(std::make_unique<Plan>(size, direction == FftDirection::kInverse)) {}
Fft::Fft(Fft&&) noexcept = default;
Fft& Fft::operator=(Fft&&) noexcept = default;
Fft::~Fft() = default;

void Fft::transform(const Complex* input, Complex* output, int stride) const {
  if (plan_->direct) {
    plan_->kiss.transform(input, output, 0, 1, stride);
  } else {
    plan_->convolve(input, output, stride);
  }
}

void fft_columns(Eigen::MatrixXcd& matrix, FftDirection direction) {
  const Fft fft(static_cast<int>(matrix.rows()), direction);
  Eigen::VectorXcd line(matrix.rows());
  for (Eigen::Index column = 0; column < matrix.cols(); ++column) {
    fft.transform(&matrix(0, column), line.data());
    matrix.col(column) = line;
  }
}

void fft_rows(Eigen::MatrixXcd& matrix, FftDirection direction) {
  const Fft fft(static_cast<int>(matrix.cols()), direction);
  Eigen::RowVectorXcd line(matrix.cols());
  for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
    fft.transform(&matrix(row, 0), line.data(), static_cast<int>(matrix.rows()));
    matrix.row(row) = line;
  }
}

int fast_fft_size(int size) {
  while (size % 2 != 0 || !has_only_factors_up_to(size, 5)) ++size;
  return size;
}

}  // namespace bornscope
