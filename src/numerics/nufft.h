#pragma once

#include <array>

#include "numerics/fft.h"
#include "numerics/types.h"

// Non-uniform fast Fourier transforms in the plane, between scattered points and a grid of modes.
//
// Entry (row, column) of the grid has the mode k = (column - (columns - 1) / 2, row - (rows - 1) /
// 2): its offset, in pixels, from the middle of a picture. Points are in radians per pixel and may
// lie anywhere. The sign in exp(+-i k . point) is minus for FftDirection::kForward. The relative L2
// error is within `tolerance`, which may be from 1e-13 to 0.1.
namespace bornscope {

/// One axis of the twice oversampled grid, with the spreading kernel exp(beta (sqrt(1 - z^2) - 1)).
class SpreadingAxis {
 public:
  static constexpr int kMaxWidth = 16;

  /// The cells that a point touches, and the kernel's values there.
  struct Stencil {
    std::array<int, kMaxWidth> cells;
    std::array<double, kMaxWidth> weights;
  };

  SpreadingAxis(int modes, double tolerance);

  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int cells() const { return cells_; }
  [[nodiscard]] int modes() const { return static_cast<int>(deconvolution_.size()); }
  [[nodiscard]] Stencil stencil(double coordinate) const;

  /// Where the FFT holds mode number `index`.
  [[nodiscard]] int cell_of(int index) const { return wrap(index - modes() / 2, cells_); }

  /// What the modes exceed the FFT's whole frequencies by: 0 or 1/2.
  [[nodiscard]] double shift() const { return modes() % 2 == 0 ? 0.5 : 0; }

  /// The reciprocal of the kernel's Fourier transform at mode number `index`.
  [[nodiscard]] double deconvolution(int index) const { return deconvolution_[index]; }

 private:
  [[nodiscard]] double kernel(double z) const;

  int width_;
  int cells_;
  Eigen::VectorXd deconvolution_;
};

/// Type 1, from points to modes: f(k) = sum of strength * exp(+-i k . point).
class NufftType1 {
 public:
  NufftType1(int rows, int columns, FftDirection direction, double tolerance);

  void add(const Point& point, Complex strength);

  /// The sums over the points added so far.
  [[nodiscard]] Eigen::MatrixXcd modes() const;

 private:
  SpreadingAxis x_, y_;
  FftDirection direction_;
  Eigen::MatrixXcd fine_;
};

/// Type 2, from modes to points: the sum over k of f(k) exp(+-i k . point). With the opposite
/// direction it is the adjoint of type 1.
class NufftType2 {
 public:
  NufftType2(const Eigen::MatrixXcd& modes, FftDirection direction, double tolerance);

  [[nodiscard]] Complex at(const Point& point) const;

 private:
  SpreadingAxis x_, y_;
  FftDirection direction_;
  Eigen::MatrixXcd fine_;
};

}  // namespace bornscope
