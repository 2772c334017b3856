#include "preparation/coefficients.h"

#include <cmath>

#include "model/findings.h"
#include "model/limits.h"
#include "numerics/error.h"
#include "numerics/fft.h"

namespace bornscope {
namespace {

/// exp(i shift . direction) for each of `count` directions.
Eigen::VectorXcd phases(const Point& shift, Eigen::Index count) {
  const Eigen::VectorXd angles = unit_directions(static_cast<int>(count)).transpose() * shift;
  return angles.unaryExpr([](double angle) { return std::polar(1.0, angle); });
}

/// Makes a far field that of the scatterer moved by -shift / kappa.
void modulate(Eigen::MatrixXcd& values, const Point& shift) {
  if (shift.isZero(0)) return;
  require(shift.norm() < kMaxKappaDistance,
          "The region is too many wavelengths away. Move it closer.");
  values = phases(shift, values.rows()).asDiagonal() * values *
           phases(-shift, values.cols()).asDiagonal();
}

}  // namespace

Eigen::MatrixXcd Coefficients::centred(int order) const {
  Eigen::MatrixXcd square(2 * order + 1, 2 * order + 1);
  for (int n = -order; n <= order; ++n) {
    for (int m = -order; m <= order; ++m) square(m + order, n + order) = (*this)(m, n);
  }
  return square;
}

void Coefficients::assign_centred(const Eigen::MatrixXcd& square) {
  const int order = static_cast<int>(square.rows()) / 2;
  values.setZero();
  for (int n = -order; n <= order; ++n) {
    for (int m = -order; m <= order; ++m) {
      values(m < 0 ? m + values.rows() : m, n < 0 ? n + values.cols() : n) =
          square(m + order, n + order);
    }
  }
}

Coefficients Coefficients::from_centred(const Eigen::MatrixXcd& square) {
  const int size = static_cast<int>(square.rows());
  require(size % 2 == 1 && square.cols() == size && square.allFinite(),
          "The coefficients must be finite, and form a square of the orders -N to N.");
  Coefficients a{Eigen::MatrixXcd(size, size)};
  a.assign_centred(square);
  return a;
}

Coefficients far_field_coefficients(const FarField& field, const Point& center) {
  require(field.is_complete(), "Coefficients by FFT need a far field with no entry missing.");
  Coefficients a{field.values * (kTwoPi / static_cast<double>(field.values.size()))};
  modulate(a.values, field.kappa * center);
  fft_columns(a.values, FftDirection::kForward);
  fft_rows(a.values, FftDirection::kInverse);
  return a;
}

FarField far_field_of(const Coefficients& a, double kappa, const Point& center) {
  Eigen::MatrixXcd values = a.values / kTwoPi;
  fft_columns(values, FftDirection::kInverse);
  fft_rows(values, FftDirection::kForward);
  modulate(values, -kappa * center);
  return {kappa, std::move(values), {}};
}

void validate_truncation(const Coefficients& a, int truncation) {
  require(truncation >= 0, "The truncation index N must not be negative.");
  if (truncation <= a.max_order()) return;
  throw InputError(
      finding(Code::kTruncationLarge,
              message("The truncation index N = ", truncation, " needs ", 2.0 * truncation + 1,
                      " directions. With these data N can be at most ", a.max_order(),
                      ". Lower N or use more directions."),
              {{"truncation", truncation}, {"most", a.max_order()}}));
}

FrequencyVectors data_diagonals(const Coefficients& a, int truncation, bool reciprocity) {
  validate_truncation(a, truncation);
  FrequencyVectors diagonals;
  for (int j = -2 * truncation; j <= 2 * truncation; ++j) {
    Eigen::VectorXcd& diagonal = diagonals.emplace_back(block_size(truncation, j));
    for (int k = 0; k < diagonal.size(); ++k) {
      const int m = k + (j > 0 ? j + 1 : j) / 2;  // k + ceil(j / 2)
      diagonal[k] = i_power(j) * (reciprocity ? a.averaged(m, m - j) : a(m, m - j));
    }
  }
  return diagonals;
}

double distance(const FrequencyVectors& first, const FrequencyVectors& second) {
  double sum = 0;
  for (size_t i = 0; i < first.size(); ++i) sum += (first[i] - second[i]).squaredNorm();
  return std::sqrt(sum);
}

}  // namespace bornscope
