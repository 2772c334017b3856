#pragma once

#include <vector>

#include "model/far_field.h"
#include "model/region.h"

namespace bornscope {

/// The far field operator in the Fourier basis that is modulated to a centre c, the paper's (3.1):
/// a[m, n] = <F e_n, e_m>, with e_m(phi) = exp(i m phi - i kappa c . xhat) / sqrt(2 pi).
struct Coefficients {
  /// The highest order that both directions resolve, with either sign.
  [[nodiscard]] int max_order() const {
    return static_cast<int>(std::min(values.rows(), values.cols()) - 1) / 2;
  }

  /// For |m|, |n| <= max_order().
  [[nodiscard]] Complex operator()(int m, int n) const {
    return values(m < 0 ? m + values.rows() : m, n < 0 ? n + values.cols() : n);
  }

  /// What reciprocity says a[m, n] equals, (3.9).
  [[nodiscard]] Complex reciprocal(int m, int n) const {
    return sign_power(m + n) * (*this)(-n, -m);
  }

  /// The mean of the two, which has half the variance of noise, (3.11).
  [[nodiscard]] Complex averaged(int m, int n) const {
    return ((*this)(m, n) + reciprocal(m, n)) / 2.0;
  }

  /// The orders -order..order, ascending: a[m, n] is at (m + order, n + order).
  [[nodiscard]] Eigen::MatrixXcd centred(int order) const;

  /// Takes these orders from such a square, and makes all others zero.
  void assign_centred(const Eigen::MatrixXcd& square);

  /// The inverse of `centred`.
  static Coefficients from_centred(const Eigen::MatrixXcd& square);

  Eigen::MatrixXcd values;  ///< In the order of an FFT: negative orders wrap round.
};

/// By a two-dimensional FFT, (5.2). The field must be complete.
Coefficients far_field_coefficients(const FarField& field, const Point& center);

/// The inverse of `far_field_coefficients`.
FarField far_field_of(const Coefficients& a, double kappa, const Point& center);

/// One vector for each angular frequency j = -2N..2N of the contrast, at index j + 2N.
using FrequencyVectors = std::vector<Eigen::VectorXcd>;

/// The number of equations, and of unknowns, of frequency j.
inline int block_size(int truncation, int j) { return truncation + 1 - (std::abs(j) + 1) / 2; }

/// Throws unless the coefficients reach the order N.
void validate_truncation(const Coefficients& a, int truncation);

/// The right-hand sides (3.18): i^j a[m, m - j] for ceil(j / 2) <= m, within the truncation square.
/// The factor i^j makes the blocks real. With `reciprocity` each is averaged with its mirror image.
FrequencyVectors data_diagonals(const Coefficients& a, int truncation, bool reciprocity);

/// The Euclidean distance over all frequencies.
double distance(const FrequencyVectors& first, const FrequencyVectors& second);

}  // namespace bornscope
