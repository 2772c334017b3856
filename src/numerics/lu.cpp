#include "numerics/lu.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace bornscope {
namespace {

constexpr int kPanel = 64;  // Columns in one step.
constexpr int kLeaf = 4;    // Below this size, plain loops beat halving.

/// About half, in whole leaves.
int first_half(int count) { return (count / 2 + kLeaf - 1) / kLeaf * kLeaf; }

}  // namespace

template <class Scalar>
Lu<Scalar>::Lu(Matrix<Scalar> matrix) : factors_(std::move(matrix)), pivots_(factors_.rows()) {}

template <class Scalar>
Lu<Scalar>::Lu(Matrix<Scalar> matrix, int size) : factors_(std::move(matrix)), pivots_(size) {}

template <class Scalar>
bool Lu<Scalar>::advance() {
  const int remaining = size() - eliminated_;
  if (remaining == 0) return false;
  const int count = std::min(kPanel, remaining);
  eliminate(eliminated_, count);
  update_right(eliminated_, count, remaining - count);
  eliminated_ += count;
  return count < remaining;
}

template <class Scalar>
double Lu<Scalar>::progress() const {
  return 1 - std::pow(1 - eliminated_ / std::max<double>(1, size()), 3);
}

template <class Scalar>
void Lu<Scalar>::solve(Block<Scalar> columns) {
  substitute_forward(columns);
  solve_upper(0, columns);
}

template <class Scalar>
void Lu<Scalar>::solve_symmetric(Block<Scalar> columns) {
  substitute_forward(columns);
  // Back substitution runs upwards, so it can stop at the diagonal.
  const int size = eliminated_;
  const int width = std::max(kPanel, size / 8);
  for (int first = 0; first < size; first += width) {
    solve_upper(first, columns.block(first, first, size - first, std::min(width, size - first)));
  }
  for (int column = 1; column < size; ++column) {
    columns.col(column).head(column) = columns.row(column).head(column).transpose();
  }
}

template <class Scalar>
void Lu<Scalar>::substitute_forward(Block<Scalar> columns) {
  while (advance()) {
  }
  for (Eigen::Index column = 0; column < columns.cols(); ++column) {
    for (int k = 0; k < eliminated_; ++k)
      std::swap(columns(k, column), columns(pivots_[k], column));
  }
  solve_lower(0, columns);
}

template <class Scalar>
void Lu<Scalar>::eliminate(int first, int count) {
  if (count > kLeaf) {
    const int half = first_half(count);
    eliminate(first, half);
    update_right(first, half, count - half);
    eliminate(first + half, count - half);
    return;
  }
  const int size = this->size();
  for (int k = first; k < first + count; ++k) {
    Scalar* const column = &factors_(0, k);
    int pivot = k;
    double largest = 0;
    for (int i = k; i < size; ++i) {
      const double magnitude = std::abs(std::real(column[i])) + std::abs(std::imag(column[i]));
      if (magnitude > largest) std::tie(pivot, largest) = std::pair(i, magnitude);
    }
    pivots_[k] = pivot;
    if (pivot != k) factors_.row(k).head(size).swap(factors_.row(pivot).head(size));
    const Scalar inverse = column[k] = 1.0 / column[k];
    for (int i = k + 1; i < size; ++i) column[i] = times(column[i], inverse);
    for (int j = k + 1; j < first + count; ++j) {
      Scalar* const other = &factors_(0, j);
      const Scalar factor = other[k];
      for (int i = k + 1; i < size; ++i) other[i] -= times(column[i], factor);
    }
  }
}

/// Applies the elimination of `count` columns to the `width` columns on their right.
template <class Scalar>
void Lu<Scalar>::update_right(int first, int count, int width) {
  if (width == 0) return;
  const int next = first + count;
  const int below = size() - next;
  solve_lower(first, factors_.block(first, next, count, width));
  multiply_subtract(factors_.block(next, next, below, width),
                    factors_.block(next, first, below, count),
                    factors_.block(first, next, count, width));
}

template <class Scalar>
void Lu<Scalar>::solve_lower(int first, Block<Scalar> rows) const {
  const int count = static_cast<int>(rows.rows());
  const auto lower = factors_.block(first, first, count, count);
  if (count > kLeaf) {
    const int half = first_half(count);
    solve_lower(first, rows.topRows(half));
    multiply_subtract(rows.bottomRows(count - half), lower.bottomLeftCorner(count - half, half),
                      rows.topRows(half));
    solve_lower(first + half, rows.bottomRows(count - half));
    return;
  }
  for (int i = 1; i < count; ++i) {
    for (int k = 0; k < i; ++k) {
      const Scalar factor = lower(i, k);
      for (int j = 0; j < rows.cols(); ++j) rows(i, j) -= times(factor, rows(k, j));
    }
  }
}

template <class Scalar>
void Lu<Scalar>::solve_upper(int first, Block<Scalar> rows) const {
  const int count = static_cast<int>(rows.rows());
  const auto upper = factors_.block(first, first, count, count);
  if (count > kLeaf) {
    const int half = first_half(count);
    solve_upper(first + half, rows.bottomRows(count - half));
    multiply_subtract(rows.topRows(half), upper.topRightCorner(half, count - half),
                      rows.bottomRows(count - half));
    solve_upper(first, rows.topRows(half));
    return;
  }
  for (int i = count - 1; i >= 0; --i) {
    for (int k = i + 1; k < count; ++k) {
      const Scalar factor = upper(i, k);
      for (int j = 0; j < rows.cols(); ++j) rows(i, j) -= times(factor, rows(k, j));
    }
    const Scalar inverse = upper(i, i);
    for (int j = 0; j < rows.cols(); ++j) rows(i, j) = times(rows(i, j), inverse);
  }
}

template class Lu<double>;
template class Lu<Complex>;

}  // namespace bornscope
