#include "forward/rings/ring_projection.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "forward/common/nodes.h"
#include "numerics/fft.h"
#include "numerics/stencils.h"

namespace bornscope {
namespace {

/// Enough angles for the coefficients up to twice the order. Few different counts occur, so that
/// neighbouring rings mostly share their weights and their FFT.
int angle_count(int order) {
  constexpr double kAnglesPerOrder = 4.5;  // Four, and some room against aliasing.
  int count = 32;
  while (count < kAnglesPerOrder * order) count = count % 3 == 0 ? count / 3 * 4 : count / 2 * 3;
  return count;
}

template <class Scalar>
Scalar narrowed(Complex value) {
  if constexpr (std::is_same_v<Scalar, double>) {
    return value.real();
  } else {
    return value;
  }
}

/// From masses at `count` angles to the means of q exp(-i k phi).
struct AngularTransform {
  explicit AngularTransform(int count)
      : fft(count, FftDirection::kForward), samples(count), spectrum(count), gains(count / 2) {
    for (int k = 0; k < count / 2; ++k) {
      const double angle = kPi * k / count;
      const double gain = k == 0 ? 1 : angle / std::sin(angle);
      gains[k] = (gain * gain) * (gain * gain) * (gain * gain) / count;
    }
  }

  Fft fft;
  std::vector<Complex> samples, spectrum;
  std::vector<double> gains;
};

}  // namespace

template <class Scalar>
RingProjection<Scalar>::RingProjection(const Region& region, std::vector<int> orders)
    : region_(region),
      width_(region.radius / (orders.size() - kRingsOutside)),
      orders_(std::move(orders)) {
  for (const int order : orders_) masses_.emplace_back(angle_count(order) + kOverhang);
}

template <class Scalar>
void RingProjection<Scalar>::add(const Shape& shape, double accuracy) {
  const double cell = std::min(width_, kOrdersPerRing * region_.radius / orders_.back());
  // Sparse nodes leave a ripple in the contrast, whose square is an error of second order. So each
  // digit asked for takes denser nodes, by a rule from convergence studies.
  constexpr double kNodesPerDigit = 0.3;
  constexpr double kMostNodesPerCell = 2.6;
  const double nodes_per_cell =
      std::clamp(-kNodesPerDigit * std::log10(accuracy), kFewestNodesPerCell, kMostNodesPerCell);
  for_each_node(shape, {cell / nodes_per_cell, accuracy}, [&](const Point& point, Complex mass) {
    add_node(point - region_.center, narrowed<Scalar>(mass));
  });
}

template <class Scalar>
void RingProjection<Scalar>::sample(const Shape& shape) {
  const auto add_at = [&](const Point& offset, double area) {
    const Complex value = contrast_at(shape, region_.center + offset);
    if (value != 0.0) add_node(offset, narrowed<Scalar>(area * value));
  };
  for (int ring = 0; ring < std::ssize(orders_) - kRingsOutside; ++ring) {
    const double radius = (ring + 0.5) * width_;
    const int count = 2 * angle_count(orders_[ring]);  // Fewer would alias with the B-splines.
    const Complex step = std::polar(1.0, kTwoPi / count);
    Complex point = radius;
    for (int l = 0; l < count; ++l, point = times(point, step)) {
      add_at({point.real(), point.imag()}, kTwoPi * radius * width_ / count);
    }
  }
  add_at(Point::Zero(), -kTwoPi * width_ * width_ / 24);  // Euler and Maclaurin's term at r = 0.
}

template <class Scalar>
void RingProjection<Scalar>::add_node(const Point& offset, Scalar mass) {
  const double position = offset.norm() / width_ - 0.5;
  const int below =
      std::min(static_cast<int>(position + 1) - 1, static_cast<int>(orders_.size()) - 4);
  const Stencil radial = lagrange_stencil(position - below);
  const double turns = std::atan2(offset.y(), offset.x()) / kTwoPi + 1;
  int count = 0;
  int start = 0;
  Stencil angular{};
  for (int i = 0; i < kStencilWidth; ++i) {
    const int ring = below + kStencilStart + i;  // Negative ones lie beyond the centre.
    std::vector<Scalar>& masses = masses_[ring < 0 ? -1 - ring : ring];
    if (const int angles = static_cast<int>(masses.size()) - kOverhang; angles != count) {
      count = angles;
      start = static_cast<int>(turns * count);
      angular = spline_stencil(turns * count - start);
      start = (start + kStencilStart) % count;
    }
    Scalar* const cells = &masses[ring < 0 ? (start + count / 2) % count : start];
    const Scalar share = mass * radial[i];
    for (int k = 0; k < kStencilWidth; ++k) cells[k] += share * angular[k];
  }
}

template <class Scalar>
RingContrast<Scalar> RingProjection<Scalar>::contrast(double kappa) const {
  RingContrast<Scalar> result(width_, orders_);
  std::optional<AngularTransform> transform;
  for (int ring = 0; ring < result.rings(); ++ring) {
    const std::vector<Scalar>& masses = masses_[ring];
    if (std::all_of(masses.begin(), masses.end(), [](Scalar mass) { return mass == 0.0; }))
      continue;
    const int count = static_cast<int>(masses.size()) - kOverhang;
    if (!transform || static_cast<int>(transform->samples.size()) != count)
      transform.emplace(count);
    auto& [fft, samples, spectrum, gains] = *transform;
    const double density = count / (kTwoPi * result.radius(ring) * width_);
    for (int l = 0; l < count; ++l) {
      const Scalar q = density * (l < kOverhang ? masses[l] + masses[count + l] : masses[l]);
      samples[l] = q * kink_factor(q, kappa * width_);
    }
    fft.transform(samples.data(), spectrum.data());
    for (int k = 0; k <= 2 * orders_[ring]; ++k) {
      const Complex plus = spectrum[k] * (gains[k] / 2);
      const Complex minus = spectrum[k == 0 ? 0 : count - k] * (gains[k] / 2);
      result.cosines(k, ring) = narrowed<Scalar>(plus + minus);
      result.sines(k, ring) = narrowed<Scalar>(times_i(plus - minus));
    }
  }
  return result;
}

template class RingProjection<double>;
template class RingProjection<Complex>;

}  // namespace bornscope
