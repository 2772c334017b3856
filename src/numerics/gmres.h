#pragma once

#include <functional>
#include <vector>

#include "numerics/types.h"

namespace bornscope {

/// Restarted GMRES for A x = b from x = 0, one iteration at a time.
class Gmres {
 public:
  using Operator = std::function<Eigen::VectorXcd(const Eigen::VectorXcd&)>;

  /// At most `restart` vectors of the Krylov space are kept.
  Gmres(Operator apply, Eigen::VectorXcd right_side, int restart);

  /// Applies the operator once, or twice at a restart. The residual must not be zero.
  void iterate();

  /// The norm of b - A x.
  [[nodiscard]] double residual() const { return std::abs(projected_.back()); }
  [[nodiscard]] int iterations() const { return iterations_; }
  [[nodiscard]] Eigen::VectorXcd solution() const;

 private:
  /// The plane rotation [conj(c) conj(s); -s c].
  struct Rotation {
    Complex c, s;
    void apply(Complex& upper, Complex& lower) const;
  };

  void begin_cycle(const Eigen::VectorXcd& residual);

  Operator apply_;
  Eigen::VectorXcd right_side_;
  Eigen::VectorXcd start_;
  std::size_t restart_;
  int iterations_ = 0;
  std::vector<Eigen::VectorXcd> basis_;
  std::vector<Eigen::VectorXcd> columns_;  ///< Of the Hessenberg matrix, rotated to a triangle.
  std::vector<Rotation> rotations_;
  std::vector<Complex> projected_;  ///< The first residual in the basis, rotated likewise.
};

}  // namespace bornscope
