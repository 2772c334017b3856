#include "numerics/factorisations.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include "numerics/error.h"

namespace bornscope {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Four separate sums, which the compiler may keep in vector registers.
double dot(const double* x, const double* y, Index length) {
  double sums[4] = {};
  Index i = 0;
  for (; i + 4 <= length; i += 4) {
    for (int k = 0; k < 4; ++k) sums[k] += x[i + k] * y[i + k];
  }
  for (; i < length; ++i) sums[0] += x[i] * y[i];
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

void subtract(double factor, const double* __restrict x, double* __restrict y, Index length) {
  for (Index i = 0; i < length; ++i) y[i] -= factor * x[i];
}

/// Scales x to unit length and returns the length it had. What is too small to square becomes 0.
double normalise(double* x, Index length) {
  const double norm = std::sqrt(dot(x, x, length));
  const double factor = norm > 1e-150 ? 1 / norm : 0;
  for (Index i = 0; i < length; ++i) x[i] *= factor;
  return factor == 0 ? 0 : norm;
}

/// Overwrites x by the w for which (I - w w^T) x is a multiple of e_0, and returns that multiple.
double make_reflector(double* x, Index length) {
  const double norm = normalise(x, length);
  if (norm == 0) return 0;
  const double sign = std::copysign(1.0, x[0]);
  x[0] += sign;
  const double factor = 1 / std::sqrt(std::abs(x[0]));
  for (Index i = 0; i < length; ++i) x[i] *= factor;
  return -sign * norm;
}

/// Applies I - w w^T from the left to the corner of `a` that starts at (row, column).
void reflect(const double* w, MatrixXd& a, Index row, Index column) {
  const Index length = a.rows() - row;
  for (Index k = column; k < a.cols(); ++k) {
    subtract(dot(w, &a(row, k), length), w, &a(row, k), length);
  }
}

/// The product of the reflectors in the columns of `w`; the k-th starts in row k + offset.
MatrixXd accumulate(const MatrixXd& w, Index offset) {
  MatrixXd q = MatrixXd::Identity(w.rows(), w.cols());
  for (Index k = w.cols() - 1 - offset; k >= 0; --k) {
    reflect(&w(k + offset, k), q, k + offset, k + offset);
  }
  return q;
}

/// The rotation that takes (x, y) to (length, 0).
struct Rotation {
  Rotation(double x, double y) : length(std::sqrt(x * x + y * y)) {
    if (length == 0) return;
    cosine = x / length;
    sine = y / length;
  }

  void apply(double& x, double& y) const {
    const double turned = cosine * x + sine * y;
    y = cosine * y - sine * x;
    x = turned;
  }

  void apply_to_columns(MatrixXd& a, Index first, Index second) const {
    double* __restrict x = &a(0, first);
    double* __restrict y = &a(0, second);
    const Rotation local = *this;
    for (Index i = 0, rows = a.rows(); i < rows; ++i) local.apply(x[i], y[i]);
  }

  double length;
  double cosine = 1;
  double sine = 0;
};

/// A = U B V^T, where B has `diagonal` and, above it, `upper`.
struct Bidiagonal {
  explicit Bidiagonal(MatrixXd a) : diagonal(a.rows()), upper(VectorXd::Zero(a.rows())) {
    const Index n = a.rows();
    MatrixXd right = MatrixXd::Zero(n, n);
    VectorXd image(n);
    for (Index k = 0; k < n; ++k) {
      const Index rest = n - k - 1;
      diagonal[k] = make_reflector(&a(k, k), n - k);
      reflect(&a(k, k), a, k, k + 1);
      if (rest == 0) break;
      right.col(k).tail(rest) = a.row(k).tail(rest);
      upper[k] = make_reflector(&right(k + 1, k), rest);
      image.setZero();
      for (Index j = k + 1; j < n; ++j) subtract(-right(j, k), &a(k + 1, j), image.data(), rest);
      for (Index j = k + 1; j < n; ++j) subtract(right(j, k), image.data(), &a(k + 1, j), rest);
    }
    u = accumulate(a, 0);
    v = accumulate(right, 1);
  }

  /// With a zero on the diagonal at `first`, rotates the rest of its row away.
  void clear_row(Index first, Index last) {
    double bulge = std::exchange(upper[first], 0);
    diagonal[first] = 0;
    for (Index k = first + 1; k <= last; ++k) {
      const Rotation rotation(diagonal[k], bulge);
      diagonal[k] = rotation.length;
      bulge = 0;
      rotation.apply(upper[k], bulge);
      rotation.apply_to_columns(u, k, first);
    }
  }

  /// One implicit QR step on rows first..last, with Wilkinson's shift.
  void chase_bulge(Index first, Index last) {
    const double above =
        square(diagonal[last - 1]) + (last - 1 > first ? square(upper[last - 2]) : 0);
    const double corner = square(diagonal[last]) + square(upper[last - 1]);
    const double coupling = diagonal[last - 1] * upper[last - 1];
    const double gap = (above - corner) / 2;
    const double shift =
        corner -
        square(coupling) / (gap + std::copysign(std::sqrt(gap * gap + square(coupling)), gap));
    double x = square(diagonal[first]) - shift;
    double bulge = diagonal[first] * upper[first];
    for (Index k = first; k < last; ++k) {
      const Rotation right(x, bulge);
      if (k > first) upper[k - 1] = right.length;
      bulge = 0;
      right.apply(diagonal[k], upper[k]);
      right.apply(bulge, diagonal[k + 1]);
      right.apply_to_columns(v, k, k + 1);

      const Rotation left(diagonal[k], bulge);
      diagonal[k] = left.length;
      bulge = 0;
      left.apply(upper[k], diagonal[k + 1]);
      left.apply(bulge, upper[k + 1]);
      left.apply_to_columns(u, k, k + 1);
      x = upper[k];
    }
  }

  /// For entries of size about 1 at most.
  void diagonalise() {
    constexpr double kNegligible = std::numeric_limits<double>::epsilon() / 2;
    Index steps_left = 40 * diagonal.size();
    for (Index last = diagonal.size() - 1; last > 0;) {
      Index first = last;
      while (first > 0 && std::abs(upper[first - 1]) > kNegligible) {
        if (std::abs(diagonal[--first]) <= kNegligible) break;
      }
      if (first == last) {
        upper[--last] = 0;
      } else if (std::abs(diagonal[first]) <= kNegligible) {
        clear_row(first, last);
      } else {
        chase_bulge(first, last);
        if (--steps_left < 0) throw ComputationError("A singular value decomposition failed.");
      }
    }
  }

  VectorXd diagonal;
  VectorXd upper;
  MatrixXd u;
  MatrixXd v;
};

}  // namespace

Qr householder_qr(MatrixXd a) {
  const Index n = a.cols();
  MatrixXd r = MatrixXd::Zero(n, n);
  for (Index k = 0; k < n; ++k) {
    r.col(k).head(k) = a.col(k).head(k);
    r(k, k) = make_reflector(&a(k, k), a.rows() - k);
    reflect(&a(k, k), a, k, k + 1);
  }
  MatrixXd q = accumulate(a, 0);
  for (Index k = 0; k < n; ++k) {
    if (r(k, k) >= 0) continue;
    r.row(k) *= -1;
    q.col(k) *= -1;
  }
  return {std::move(q), std::move(r)};
}

Qr gram_schmidt_qr(MatrixXd a) {
  MatrixXd r = MatrixXd::Zero(a.cols(), a.cols());
  for (Index k = 0; k < a.cols(); ++k) {
    r(k, k) = normalise(&a(0, k), a.rows());
    for (Index j = k + 1; j < a.cols(); ++j) {
      r(k, j) = dot(&a(0, k), &a(0, j), a.rows());
      subtract(r(k, j), &a(0, k), &a(0, j), a.rows());
    }
  }
  return {std::move(a), std::move(r)};
}

Svd singular_value_decomposition(MatrixXd a) {
  const Index n = a.rows();
  const double scale = std::max(a.cwiseAbs().maxCoeff(), std::numeric_limits<double>::min());
  a /= scale;
  Bidiagonal form(std::move(a));
  form.diagonalise();

  std::vector<Index> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Index i, Index k) {
    return std::abs(form.diagonal[i]) > std::abs(form.diagonal[k]);
  });
  Svd svd{MatrixXd(n, n), VectorXd(n), MatrixXd(n, n)};
  for (Index k = 0; k < n; ++k) {
    const double value = form.diagonal[order[k]];
    svd.values[k] = scale * std::abs(value);
    svd.u.col(k) = form.u.col(order[k]);
    svd.v.col(k) = std::copysign(1.0, value) * form.v.col(order[k]);
  }
  return svd;
}

}  // namespace bornscope
