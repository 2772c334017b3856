#pragma once

#include <type_traits>
#include <vector>

#include "numerics/circle_transform.h"
#include "numerics/products.h"

// Products of many functions on a circle with one, by FFT. The many are the rows of a matrix
// [function, mode], in the modes of numerics/angular_basis.h. Scalar is real or complex.
namespace bornscope {

/// As many of the functions as fit into the lanes. Two real ones share a lane, as the real and the
/// imaginary part of a complex one.
template <class Scalar>
struct Batch {
  using Real = typename Eigen::NumTraits<Scalar>::Real;
  using Value = ComplexLanes<Real>;
  static constexpr bool kIsReal = std::is_same_v<Scalar, Real>;
  static constexpr int kLanes = Lanes<Real>::kCount;
  static constexpr int kSize = kIsReal ? 2 * kLanes : kLanes;

  /// The rows that a matrix needs to hold so many functions in whole batches.
  static int padded(Eigen::Index count) {
    return static_cast<int>(count + kSize - 1) / kSize * kSize;
  }

  /// Sets orders[-order..order] to the coefficients of exp(i m phi), from the rows from `first` on.
  template <class Dense>
  static void gather(const Dense& functions, int first, int order, Value* orders) {
    orders[0] = load(&functions.coeffRef(first, 0));
    for (int m = 1; m <= order; ++m) {
      const Value sine = load(&functions.coeffRef(first, 2 * m - 1)) * kRootOfHalf;
      const Value cosine = load(&functions.coeffRef(first, 2 * m)) * kRootOfHalf;
      orders[m] = minus_i(cosine, sine);
      orders[-m] = plus_i(cosine, sine);
    }
  }

  /// The inverse of `gather`.
  template <class Dense>
  static void scatter(const Value* orders, int order, Dense& functions, int first) {
    store(orders[0], &functions(first, 0));
    for (int m = 1; m <= order; ++m) {
      store(plus_i({}, orders[m] - orders[-m]) * kRootOfHalf, &functions(first, 2 * m - 1));
      store((orders[m] + orders[-m]) * kRootOfHalf, &functions(first, 2 * m));
    }
  }

 private:
  static constexpr Real kRootOfHalf = std::numbers::sqrt2 / 2;

  static Value load(const Scalar* from) {
    if constexpr (kIsReal) return {Lanes<Real>::load(from), Lanes<Real>::load(from + kLanes)};
    Value value;
#pragma GCC unroll 8
    for (int lane = 0; lane < kLanes; ++lane) {
      value.re[lane] = std::real(from[lane]);
      value.im[lane] = std::imag(from[lane]);
    }
    return value;
  }

  static void store(Value value, Scalar* to) {
    if constexpr (kIsReal) {
      Lanes<Real>::store(value.re, to);
      Lanes<Real>::store(value.im, to + kLanes);
    } else {
#pragma GCC unroll 8
      for (int lane = 0; lane < kLanes; ++lane) to[lane] = {value.re[lane], value.im[lane]};
    }
  }
};

/// Multiplication by a function q, between the orders up to M.
template <class Scalar>
class AngularProduct {
 public:
  using Real = typename Batch<Scalar>::Real;
  using Value = ComplexLanes<Real>;

  /// cosines[k] and sines[k] are the means of q cos(k phi) and q sin(k phi), for k up to 2M.
  /// `room` is for the work, here and below, and grows as needed.
  template <class Given>
  AngularProduct(const Given* cosines, const Given* sines, int order, double weight,
                 std::vector<Value>& room)
      : order_(order), transform_(&CircleTransform<Real>::for_order(order)) {
    const int angles = transform_->angles();
    if (std::ssize(room) < angles) room.resize(angles);
    const auto coefficient = [&](int m) {
      const Complex sine = m == 0 ? Complex() : times_i(sines[std::abs(m)]);
      const Complex sum = (cosines[std::abs(m)] + (m < 0 ? sine : -sine)) * (weight / angles);
      Value value;
      value.re[0] = static_cast<Real>(sum.real());
      value.im[0] = static_cast<Real>(sum.imag());
      return value;
    };
    transform_->synthesise_factor(2 * order, coefficient, room.data());
    values_.resize(angles);
    for (int l = 0; l < angles; ++l) {
      values_[l] = room[l].re[0];
      if constexpr (!Batch<Scalar>::kIsReal) values_[l].imag(room[l].im[0]);
    }
  }

  [[nodiscard]] int order() const { return order_; }

  /// Calls take(m, the order m of weight q u) for the functions u whose orders are
  /// `coefficient(m)`.
  template <class Coefficient, class Take>
  void apply(const Coefficient& coefficient, const Take& take, std::vector<Value>& room) const {
    transform_->multiply(order_, coefficient, values_.data(), take, room.data());
  }

  /// The same for all rows of a matrix, whose number must be `padded`.
  template <class Target>
  void apply(const Matrix<Scalar>& functions, Target& products, std::vector<Value>& room) const {
    std::vector<Value> batch(2 * order_ + 1);
    Value* const orders = &batch[order_];
    for (int first = 0; first < functions.rows(); first += Batch<Scalar>::kSize) {
      Batch<Scalar>::gather(functions, first, order_, orders);
      apply([=](int m) { return orders[m]; }, [=](int m, Value value) { orders[m] = value; }, room);
      Batch<Scalar>::scatter(orders, order_, products, first);
    }
  }

 private:
  int order_;
  const CircleTransform<Real>* transform_;
  std::vector<Scalar> values_;  ///< At the transform's angles, over their number.
};

/// The transpose of such products: adds to cosines[k] and sines[k], for k up to twice the order,
/// `weight` times the derivatives of the sum over the rows of mean(q u v). Rows must be `padded`.
template <class Scalar, class Dense, class Sum>
void add_product_gradient(const Matrix<Scalar>& u, const Dense& v, double weight, Sum* cosines,
                          Sum* sines) {
  using Real = typename Batch<Scalar>::Real;
  using Value = ComplexLanes<Real>;
  const int order = static_cast<int>(u.cols()) / 2;
  const auto& transform = CircleTransform<Real>::for_order(order);
  const int angles = transform.angles();
  std::vector<Value> batch(2 * order + 1), first(angles), second(angles), sum(angles);
  Value* const orders = &batch[order];
  for (int row = 0; row < u.rows(); row += Batch<Scalar>::kSize) {
    Batch<Scalar>::gather(u, row, order, orders);
    transform.synthesise(
        order, [=](int m) { return orders[m]; }, first.data());
    Batch<Scalar>::gather(v, row, order, orders);
    transform.synthesise(
        order, [=](int m) { return orders[m]; }, second.data());
    for (int l = 0; l < angles; ++l) {
      const Value a = first[l];
      const Value b = second[l];
      if constexpr (Batch<Scalar>::kIsReal) {
        sum[l].re += a.re * b.re + a.im * b.im;
      } else {
        sum[l] = sum[l] + Value{a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
      }
    }
  }
  transform.analyse(2 * order, sum.data(), [&](int m, Value lanes) {
    Complex mean = 0;  // Of u v exp(-i m phi).
    for (int lane = 0; lane < Lanes<Real>::kCount; ++lane)
      mean += Complex(lanes.re[lane], lanes.im[lane]);
    mean *= weight / angles;
    const Complex sine = times_i(mean) * (m > 0 ? 1.0 : m < 0 ? -1.0 : 0.0);
    if constexpr (Batch<Scalar>::kIsReal) {
      cosines[std::abs(m)] += mean.real();
      sines[std::abs(m)] += sine.real();
    } else {
      cosines[std::abs(m)] += mean;
      sines[std::abs(m)] += sine;
    }
  });
}

}  // namespace bornscope
