#pragma once

#include "numerics/types.h"

namespace bornscope {

/// The factors s_m = |H_m(x) / H_0(x)| at one argument x > 0, for the orders 0 to `order`.
/// Past m = x, J_m falls and Y_m grows beyond the range of a double, but J_m s_m and Y_m / s_m
/// stay moderate at arguments near x. Tables come from recurrences that never form s_m itself.
class BesselScale {
 public:
  BesselScale(double x, int order);

  struct Table {
    Eigen::VectorXd j;  ///< J_m s_m
    Eigen::VectorXd y;  ///< Y_m / s_m
  };

  /// For the orders 0 to `order`, which must not exceed this scale's, and x > 0.
  [[nodiscard]] Table table(double x, int order) const;

  /// J_m s_m alone, for an x however far below the scale's own: it underflows gently to zero.
  [[nodiscard]] Eigen::VectorXd regular(double x, int order) const;

  /// H_m / s_m alone, for an x at or beyond the scale's own, where the upward recurrence is safe.
  void hankel(double x, Eigen::Ref<Eigen::VectorXcd> values) const;

  [[nodiscard]] int order() const { return static_cast<int>(logarithms_.size()) - 1; }

  /// log s_m.
  [[nodiscard]] const Eigen::VectorXd& logarithms() const { return logarithms_; }

  /// 1 / s_m, which may underflow to zero.
  [[nodiscard]] const Eigen::VectorXd& inverses() const { return inverses_; }

 private:
  Eigen::VectorXd shrink_;  ///< s_(m-1) / s_m, to one order more.
  Eigen::VectorXd logarithms_;
  Eigen::VectorXd inverses_;
};

/// J_(m+1)(z) / J_m(z) for m from 0 to `order`, by the backward recurrence. z must not be zero.
Eigen::VectorXcd bessel_j_ratios(Complex z, int order);

}  // namespace bornscope
