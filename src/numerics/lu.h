#pragma once

#include <vector>

#include "numerics/products.h"

namespace bornscope {

/// Gaussian elimination with partial pivoting, for double and Complex, arranged so that nearly all
/// its work is matrix products. A singular matrix gives solutions that are not finite.
template <class Scalar>
class Lu {
 public:
  /// Does no work yet.
  explicit Lu(Matrix<Scalar> matrix);

  /// Of the top left corner alone.
  Lu(Matrix<Scalar> matrix, int size);

  /// Gives back the matrix's memory, for another use.
  [[nodiscard]] Matrix<Scalar> release() && { return std::move(factors_); }

  /// Eliminates a few more columns, and returns whether any remain.
  bool advance();

  /// The share of the elimination that is done.
  [[nodiscard]] double progress() const;

  /// Finishes the elimination and replaces each column by its solution.
  void solve(Block<Scalar> columns);

  /// The same, for a square of columns whose solution is known to be symmetric.
  void solve_symmetric(Block<Scalar> columns);

 private:
  [[nodiscard]] int size() const { return static_cast<int>(pivots_.size()); }
  void substitute_forward(Block<Scalar> columns);
  void eliminate(int first, int count);
  void update_right(int first, int count, int width);
  void solve_lower(int first, Block<Scalar> rows) const;
  void solve_upper(int first, Block<Scalar> rows) const;

  Matrix<Scalar> factors_;  ///< L below the diagonal, U above it, and on it the inverses of U's.
  std::vector<int> pivots_;
  int eliminated_ = 0;
};

}  // namespace bornscope
