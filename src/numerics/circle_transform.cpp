#include "numerics/circle_transform.h"

#include <map>
#include <mutex>

// Cooley and Tukey's FFT in place: decimation in frequency on the way to the angles, and its
// adjoint, stage by stage, on the way back.
namespace bornscope {
namespace {

/// A multiple of 4 with few other factors. Powers of two alone would waste a third on average.
int transform_length(int least) {
  int best = 0;
  for (const int odd : {1, 3, 5, 9, 15}) {
    int length = 4 * odd;
    while (length < least) length *= 2;
    if (best == 0 || length < best) best = length;
  }
  return best;
}

/// x[k] becomes the sum of x[l] exp(2 pi i k l / radix), or with the other sign.
template <int kRadix, bool kIsPositive, class Real>
[[gnu::always_inline]] inline void butterfly(ComplexLanes<Real> (&x)[kRadix]) {
  using Value = ComplexLanes<Real>;
  const auto set_pair = [&](int k, Value real, Value imaginary) {
    x[kIsPositive ? k : kRadix - k] = plus_i(real, imaginary);
    x[kIsPositive ? kRadix - k : k] = minus_i(real, imaginary);
  };
  if constexpr (kRadix == 2) {
    const Value difference = x[0] - x[1];
    x[0] = x[0] + x[1];
    x[1] = difference;
  } else if constexpr (kRadix == 3) {
    const Value sum = x[1] + x[2];
    set_pair(1, x[0] - sum * Real(0.5), (x[1] - x[2]) * Real(std::numbers::sqrt3 / 2));
    x[0] = x[0] + sum;
  } else if constexpr (kRadix == 4) {
    const Value even = x[0] + x[2];
    const Value odd = x[1] + x[3];
    set_pair(1, x[0] - x[2], x[1] - x[3]);
    x[0] = even + odd;
    x[2] = even - odd;
  } else {
    // The cosines and sines of a fifth and of two fifths of a turn.
    constexpr Real kCos[] = {(std::numbers::phi - 1) / 2, -std::numbers::phi / 2};
    constexpr Real kSin[] = {0.95105651629515357212, 0.58778525229247312917};
    const Value sums[] = {x[1] + x[4], x[2] + x[3]};
    const Value gaps[] = {x[1] - x[4], x[2] - x[3]};
    set_pair(1, x[0] + sums[0] * kCos[0] + sums[1] * kCos[1],
             gaps[0] * kSin[0] + gaps[1] * kSin[1]);
    set_pair(2, x[0] + sums[0] * kCos[1] + sums[1] * kCos[0],
             gaps[0] * kSin[1] - gaps[1] * kSin[0]);
    x[0] = x[0] + sums[0] + sums[1];
  }
}

/// a times the conjugate of b.
template <class Real>
ComplexLanes<Real> times_conjugate(ComplexLanes<Real> a, std::complex<Real> b) {
  return {a.re * b.real() + a.im * b.imag(), a.im * b.real() - a.re * b.imag()};
}

/// One butterfly, on the values that lie `stride` apart. The first of a block has no twiddles.
template <int kRadix, bool kToAngles, bool kHasTwiddles, class Real>
[[gnu::always_inline]] inline void combine(ComplexLanes<Real>* values, int stride,
                                           const std::complex<Real>* twiddles) {
  ComplexLanes<Real> x[kRadix];
#pragma GCC unroll 5
  for (int k = 0; k < kRadix; ++k) {
    x[k] = values[k * stride];
    if (kHasTwiddles && !kToAngles && k > 0) x[k] = times_conjugate(x[k], twiddles[k - 1]);
  }
  butterfly<kRadix, kToAngles>(x);
#pragma GCC unroll 5
  for (int k = 0; k < kRadix; ++k) {
    values[k * stride] = kHasTwiddles && kToAngles && k > 0 ? x[k] * twiddles[k - 1] : x[k];
  }
}

template <int kRadix, bool kToAngles, class Real>
[[gnu::noinline]] void run_stage(ComplexLanes<Real>* values, int length, int stride,
                                 const std::complex<Real>* twiddles) {
  for (auto* block = values; block < values + length; block += kRadix * stride) {
    combine<kRadix, kToAngles, false>(block, stride, twiddles);
#pragma GCC unroll 1
    for (int offset = 1; offset < stride; ++offset) {
      combine<kRadix, kToAngles, true>(block + offset, stride, twiddles + (kRadix - 1) * offset);
    }
  }
}

}  // namespace

template <class Real>
const CircleTransform<Real>& CircleTransform<Real>::for_order(int order) {
  static std::map<int, CircleTransform> transforms;  // Five for each octave.
  static std::mutex guard;
  const std::scoped_lock lock(guard);
  const int length = transform_length(2 * order + 1);
  auto found = transforms.find(length);
  if (found == transforms.end()) found = transforms.emplace(length, CircleTransform(length)).first;
  return found->second;
}

template <class Real>
CircleTransform<Real>::CircleTransform(int length) : length_(length) {
  for (int m = -length; m <= length; ++m) turns_.emplace_back(std::polar(1.0, kPi * m / length));
  for (int block = length; block > 1; block = stages_.back().stride) {
    // Radix 4 is the cheapest, and comes last, where it needs no twiddles.
    const bool is_power_of_four = (block & (block - 1)) == 0 && block % 3 == 1;
    const int radix = block % 5 == 0 ? 5 : block % 3 == 0 ? 3 : is_power_of_four ? 4 : 2;
    Stage& stage = stages_.emplace_back(Stage{radix, block / radix, {}});
    for (int offset = 0; offset < stage.stride; ++offset) {
      for (int branch = 1; branch < radix; ++branch) {
        stage.twiddles.emplace_back(std::polar(1.0, kTwoPi * offset * branch / block));
      }
    }
  }
}

template <class Real>
template <bool kToAngles>
void CircleTransform<Real>::run(const Stage& stage, Value* half) const {
  const auto& [radix, stride, twiddles] = stage;
  if (radix == 2) run_stage<2, kToAngles>(half, length_, stride, twiddles.data());
  if (radix == 3) run_stage<3, kToAngles>(half, length_, stride, twiddles.data());
  if (radix == 4) run_stage<4, kToAngles>(half, length_, stride, twiddles.data());
  if (radix == 5) run_stage<5, kToAngles>(half, length_, stride, twiddles.data());
}

template <class Real>
void CircleTransform<Real>::to_angles(Value* values) const {
  for (Value* half : {values, values + length_}) {
    for (const Stage& stage : stages_) run<true>(stage, half);
  }
}

template <class Real>
void CircleTransform<Real>::to_orders(Value* values) const {
  for (Value* half : {values + length_, values}) {  // The later one is still in the cache.
    for (auto stage = stages_.rbegin(); stage != stages_.rend(); ++stage) run<false>(*stage, half);
  }
}

/// One half goes to its angles and back while it is in the first cache. The last stage, the product
/// and the first stage back touch the same four values, which stay in registers.
template <class Real>
template <class Factor>
void CircleTransform<Real>::convolve(Value* half, const Factor* factors) const {
  const auto last = stages_.end() - 1;
  for (auto stage = stages_.begin(); stage != last; ++stage) run<true>(*stage, half);
  for (Value *block = half, *end = half + length_; block < end; block += 4, factors += 4) {
    Value x[] = {block[0], block[1], block[2], block[3]};
    butterfly<4, true>(x);
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) x[k] = x[k] * factors[k];
    butterfly<4, false>(x);
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) block[k] = x[k];
  }
  for (auto stage = last; stage != stages_.begin();) run<false>(*--stage, half);
}

template class CircleTransform<float>;
template class CircleTransform<double>;
template void CircleTransform<float>::convolve(Value*, const float*) const;
template void CircleTransform<float>::convolve(Value*, const std::complex<float>*) const;
template void CircleTransform<double>::convolve(Value*, const double*) const;
template void CircleTransform<double>::convolve(Value*, const Complex*) const;

}  // namespace bornscope
