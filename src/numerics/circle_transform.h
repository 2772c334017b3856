#pragma once

#include <vector>

#include "numerics/lanes.h"

namespace bornscope {

/// Between the orders -M..M of functions on a circle, one in each lane, and their values at more
/// than 4M even angles. That many make the orders -M..M of a product exact, whatever the other
/// factor. For float and double.
///
/// The angles are in an order of the transform's own, which a product does not mind. So nothing is
/// permuted, and the work is about half that of a general FFT.
template <class Real>
class CircleTransform {
 public:
  using Value = ComplexLanes<Real>;

  /// One that serves this order. It lives as long as the program.
  static const CircleTransform& for_order(int order);

  [[nodiscard]] int angles() const { return 2 * length_; }

  /// `coefficient(m)` gives that of exp(i m phi), for |m| <= order < angles() / 4.
  template <class Coefficient>
  void synthesise(int order, const Coefficient& coefficient, Value* values) const {
    spread(order, coefficient, values);
    to_angles(values);
  }

  /// The same for orders up to twice as high, those of the other factor.
  template <class Coefficient>
  void synthesise_factor(int order, const Coefficient& coefficient, Value* values) const {
    std::fill_n(values, angles(), Value());
    for (int m = -order; m <= order; ++m) {
      const int k = m < 0 ? m + length_ : m;
      const Value value = coefficient(m);
      values[k] = values[k] + value;
      values[length_ + k] = values[length_ + k] + value * turn(m);
    }
    to_angles(values);
  }

  /// Calls take(m, angles() times the coefficient), for |m| <= order < angles() / 2. The values are
  /// lost.
  template <class Take>
  void analyse(int order, Value* values, const Take& take) const {
    to_orders(values);
    collect(order, values, take);
  }

  /// Synthesises, multiplies by the real or complex `factors` at the angles, and analyses, in fewer
  /// passes than the three would take.
  template <class Coefficient, class Factor, class Take>
  void multiply(int order, const Coefficient& coefficient, const Factor* factors, const Take& take,
                Value* room) const {
    spread(order, coefficient, room);
    convolve(room, factors);
    convolve(room + length_, factors + length_);
    collect(order, room, take);
  }

 private:
  struct Stage {
    int radix;
    int stride;
    std::vector<std::complex<Real>> twiddles;  ///< [offset, branch - 1]
  };

  explicit CircleTransform(int length);

  /// exp(i m phi) at the first odd angle.
  [[nodiscard]] std::complex<Real> turn(int m) const { return turns_[length_ + m]; }

  /// The even angles and the odd ones are each a transform of half the length.
  template <class Coefficient>
  void spread(int order, const Coefficient& coefficient, Value* even) const {
    Value* const odd = even + length_;
    for (int m = -order; m <= order; ++m) {
      const int k = m < 0 ? m + length_ : m;
      const Value value = coefficient(m);
      even[k].re = value.re;  // GCC would copy the whole through the stack, a word at a time.
      even[k].im = value.im;
      odd[k] = value * turn(m);
    }
    for (int k = order + 1; k < length_ - order; ++k) even[k] = odd[k] = {};
  }

  template <class Take>
  void collect(int order, const Value* even, const Take& take) const {
    const Value* const odd = even + length_;
    for (int m = -order; m <= order; ++m) {
      const int k = m < 0 ? m + length_ : m;
      take(m, even[k] + odd[k] * turn(-m));
    }
  }

  template <class Factor>
  void convolve(Value* half, const Factor* factors) const;
  void to_angles(Value* values) const;
  void to_orders(Value* values) const;
  template <bool kToAngles>
  void run(const Stage& stage, Value* half) const;

  int length_;
  std::vector<Stage> stages_;
  std::vector<std::complex<Real>> turns_;
};

}  // namespace bornscope
