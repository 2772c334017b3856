#include "numerics/nufft.h"

#include <algorithm>
#include <cmath>

#include "numerics/error.h"
#include "numerics/quadrature.h"

namespace bornscope {
namespace {

/// The kernel's shape, as FINUFFT chooses it for twofold oversampling.
constexpr double kBetaPerCell = 2.3;

/// Each cell gains about a digit. The margin makes the tolerance a bound, not an estimate.
int kernel_width(double tolerance) {
  require(tolerance >= 1e-13 && tolerance <= 0.1,
          "The tolerance of a non-uniform FFT must be from 1e-13 to 0.1, not ", tolerance, ".");
  return static_cast<int>(std::ceil(-1.04 * std::log10(tolerance))) + 2;
}

/// The factor by which half-integer modes differ from whole ones.
Complex shift_phase(const SpreadingAxis& x, const SpreadingAxis& y, FftDirection direction,
                    const Point& point) {
  const double angle = x.shift() * point.x() + y.shift() * point.y();
  return std::polar(1.0, direction == FftDirection::kForward ? -angle : angle);
}

}  // namespace

SpreadingAxis::SpreadingAxis(int modes, double tolerance)
    : width_(kernel_width(tolerance)), cells_(fast_fft_size(2 * std::max(modes, width_))) {
  require(modes >= 1, "A non-uniform FFT needs at least one mode along each axis.");
  // The kernel is even, so its transform is a cosine integral over half of its width.
  const GaussLegendre rule(2 * width_ + 4);
  const Eigen::ArrayXd weighted =
      width_ * rule.weights.array() *
      rule.nodes.array().unaryExpr([this](double z) { return kernel(z); });
  deconvolution_.resize(modes);
  const int middle = modes / 2;
  for (int index = 0; index < modes; ++index) {
    const double frequency = kPi * width_ * (index - middle) / cells_;
    deconvolution_[index] = 1 / (weighted * (frequency * rule.nodes.array()).cos()).sum();
  }
}

double SpreadingAxis::kernel(double z) const {
  return std::exp(kBetaPerCell * width_ * (std::sqrt(std::max(0.0, 1 - z * z)) - 1));
}

SpreadingAxis::Stencil SpreadingAxis::stencil(double coordinate) const {
  require(std::isfinite(coordinate), "The points of a non-uniform FFT must be finite.");
  const double turns = coordinate / kTwoPi;
  const double position = (turns - std::round(turns)) * cells_;
  const int first = static_cast<int>(std::ceil(position - width_ / 2.0));
  Stencil stencil{};
  for (int i = 0, cell = wrap(first, cells_); i < width_; ++i) {
    stencil.cells[i] = cell;
    stencil.weights[i] = kernel((first + i - position) * 2 / width_);
    if (++cell == cells_) cell = 0;
  }
  return stencil;
}

NufftType1::NufftType1(int rows, int columns, FftDirection direction, double tolerance)
    : x_(columns, tolerance),
      y_(rows, tolerance),
      direction_(direction),
      fine_(Eigen::MatrixXcd::Zero(y_.cells(), x_.cells())) {}

void NufftType1::add(const Point& point, Complex strength) {
  const auto across = x_.stencil(point.x());
  const auto down = y_.stencil(point.y());
  strength *= shift_phase(x_, y_, direction_, point);
  for (int i = 0; i < x_.width(); ++i) {
    Complex* column = &fine_(0, across.cells[i]);
    const Complex share = strength * across.weights[i];
    for (int k = 0; k < y_.width(); ++k) column[down.cells[k]] += share * down.weights[k];
  }
}

Eigen::MatrixXcd NufftType1::modes() const {
  // Half of each transform's output is not wanted, so it is dropped before the next.
  Eigen::MatrixXcd half(y_.modes(), x_.cells());
  Eigen::VectorXcd line(std::max(x_.cells(), y_.cells()));
  const Fft along_y(y_.cells(), direction_);
  for (int cell = 0; cell < x_.cells(); ++cell) {
    along_y.transform(&fine_(0, cell), line.data());
    for (int row = 0; row < y_.modes(); ++row) {
      half(row, cell) = line[y_.cell_of(row)] * y_.deconvolution(row);
    }
  }
  fft_rows(half, direction_);
  Eigen::MatrixXcd result(y_.modes(), x_.modes());
  for (int column = 0; column < x_.modes(); ++column) {
    result.col(column) = half.col(x_.cell_of(column)) * x_.deconvolution(column);
  }
  return result;
}

NufftType2::NufftType2(const Eigen::MatrixXcd& modes, FftDirection direction, double tolerance)
    : x_(static_cast<int>(modes.cols()), tolerance),
      y_(static_cast<int>(modes.rows()), tolerance),
      direction_(direction),
      fine_(y_.cells(), x_.cells()) {
  Eigen::MatrixXcd half = Eigen::MatrixXcd::Zero(y_.modes(), x_.cells());
  for (int column = 0; column < x_.modes(); ++column) {
    half.col(x_.cell_of(column)) = modes.col(column) * x_.deconvolution(column);
  }
  fft_rows(half, direction_);
  Eigen::VectorXcd line = Eigen::VectorXcd::Zero(y_.cells());
  const Fft along_y(y_.cells(), direction_);
  for (int cell = 0; cell < x_.cells(); ++cell) {
    for (int row = 0; row < y_.modes(); ++row) {
      line[y_.cell_of(row)] = half(row, cell) * y_.deconvolution(row);
    }
    along_y.transform(line.data(), &fine_(0, cell));
  }
}

Complex NufftType2::at(const Point& point) const {
  const auto across = x_.stencil(point.x());
  const auto down = y_.stencil(point.y());
  Complex sum = 0;
  for (int i = 0; i < x_.width(); ++i) {
    const Complex* column = &fine_(0, across.cells[i]);
    Complex share = 0;
    for (int k = 0; k < y_.width(); ++k) share += column[down.cells[k]] * down.weights[k];
    sum += share * across.weights[i];
  }
  return sum * shift_phase(x_, y_, direction_, point);
}

}  // namespace bornscope
