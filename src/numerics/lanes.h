#pragma once

#include <cstring>

#include "numerics/types.h"

namespace bornscope {

#if defined(__AVX512F__)
inline constexpr int kVectorBytes = 64;
#elif defined(__AVX__)
inline constexpr int kVectorBytes = 32;
#else
inline constexpr int kVectorBytes = 16;
#endif

/// Several numbers side by side in a vector register.
template <class Real>
struct Lanes {
  using Vector __attribute__((vector_size(kVectorBytes))) = Real;
  static constexpr int kCount = kVectorBytes / sizeof(Real);

  static Vector load(const Real* from) {
    Vector vector;
    std::memcpy(&vector, from, sizeof vector);
    return vector;
  }

  static void store(Vector vector, Real* to) { std::memcpy(to, &vector, sizeof vector); }
};

inline constexpr int kCacheLineBytes = 64;

/// A complex number in each lane. Wide ones begin a cache line, or each would straddle two.
template <class Real>
struct alignas(kVectorBytes > 16 ? kCacheLineBytes : kVectorBytes) ComplexLanes {
  typename Lanes<Real>::Vector re{}, im{};

  using Self = ComplexLanes;
  friend Self operator+(Self a, Self b) { return {a.re + b.re, a.im + b.im}; }
  friend Self operator-(Self a, Self b) { return {a.re - b.re, a.im - b.im}; }
  friend Self operator*(Self a, Real b) { return {a.re * b, a.im * b}; }
  friend Self operator*(Self a, std::complex<Real> b) {
    return {a.re * b.real() - a.im * b.imag(), a.re * b.imag() + a.im * b.real()};
  }

  /// a + i b and a - i b, with no negation.
  friend Self plus_i(Self a, Self b) { return {a.re - b.im, a.im + b.re}; }
  friend Self minus_i(Self a, Self b) { return {a.re + b.im, a.im - b.re}; }
};

}  // namespace bornscope
