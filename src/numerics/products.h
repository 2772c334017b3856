#pragma once

#include <concepts>

#include "numerics/types.h"

// Matrix products in vector registers. Eigen's own are not vectorised in WebAssembly.
namespace bornscope {

template <class Scalar>
using Matrix = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

/// A column-major matrix or a block of one, to be written to.
template <class Scalar>
using Block = Eigen::Ref<Matrix<Scalar>>;

/// A view of a matrix, a block of one, or the `transpose()` of either. Nothing is copied.
template <class Scalar>
struct Factor {
  template <class Dense>
  requires std::same_as<typename Dense::Scalar, Scalar> Factor(const Dense& dense)
      : data(dense.data()),
        rows(dense.rows()),
        columns(dense.cols()),
        row_stride(dense.rowStride()),
        column_stride(dense.colStride()) {}

  const Scalar* data;
  Eigen::Index rows, columns, row_stride, column_stride;
};

/// A product without the standard's rescue of infinities, which is slow.
inline double times(double a, double b) { return a * b; }
inline Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

enum class Update { kAssign, kAdd, kSubtract };

/// Halves the work of a product.
enum class Triangle {
  kNone,
  kOfResult,  ///< Only the lower triangle of c is wanted; the rest may be left in any state.
  kOfLeft,    ///< a is zero above its diagonal.
};

/// c = a b, c += a b or c -= a b, for float, double and their complex types.
/// c must not overlap a factor.
template <class Scalar>
void update_with_product(Block<Scalar> c, Update update, const Factor<Scalar>& a,
                         const Factor<Scalar>& b, Triangle triangle = Triangle::kNone);

/// c = a b, where c has its size already.
template <class Target, class A, class B>
void multiply(Target&& c, const A& a, const B& b, Triangle triangle = Triangle::kNone) {
  update_with_product<typename A::Scalar>(c, Update::kAssign, a, b, triangle);
}

/// c += a b.
template <class Target, class A, class B>
void multiply_add(Target&& c, const A& a, const B& b, Triangle triangle = Triangle::kNone) {
  update_with_product<typename A::Scalar>(c, Update::kAdd, a, b, triangle);
}

/// c -= a b.
template <class Target, class A, class B>
void multiply_subtract(Target&& c, const A& a, const B& b) {
  update_with_product<typename A::Scalar>(c, Update::kSubtract, a, b);
}

template <class A, class B>
Matrix<typename A::Scalar> product(const A& a, const B& b) {
  Matrix<typename A::Scalar> c(a.rows(), b.cols());
  multiply(c, a, b);
  return c;
}

}  // namespace bornscope
