#pragma once

#include <memory>

#include "numerics/types.h"

namespace bornscope {

/// The sign in the exponent: forward sums x_l exp(-2 pi i k l / n). Neither direction scales.
enum class FftDirection { kForward, kInverse };

/// A discrete Fourier transform of one length, in O(n log n) for every n.
class Fft {
 public:
  Fft(int size, FftDirection direction);
  Fft(Fft&&) noexcept;
  Fft& operator=(Fft&&) noexcept;
  ~Fft();

  /// Reads `size` values, `stride` apart, and writes `size` adjacent ones. No overlap is allowed.
  void transform(const Complex* input, Complex* output, int stride = 1) const;

 private:
  struct Plan;
  std::unique_ptr<Plan> plan_;
};

/// Transforms each column, in place.
void fft_columns(Eigen::MatrixXcd& matrix, FftDirection direction);

/// Transforms each row, in place.
void fft_rows(Eigen::MatrixXcd& matrix, FftDirection direction);

/// The smallest even length from `size` on whose prime factors are 2, 3 and 5.
int fast_fft_size(int size);

}  // namespace bornscope
