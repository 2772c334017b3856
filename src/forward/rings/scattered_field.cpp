#include "forward/rings/scattered_field.h"

#include <algorithm>
#include <cmath>

#include "numerics/angular_basis.h"
#include "numerics/stencils.h"
#include "waves/regular_waves.h"

namespace bornscope {
namespace {

constexpr int kSamplesPerPeriod = 6;     // Of the highest order, for the stencils round a ring.
constexpr double kMaxOuterPoints = 2e5;  // More would cost as much as summing at each pixel.

/// J_m s_m and H_m / s_m on a ring, for each mode, in the ring's own scale.
struct RingWaves {
  RingWaves(double x, int order) {
    const BesselScale scale(x, order);
    const auto table = scale.table(x, order);
    j = per_mode(table.j);
    h = j * per_mode(scale.inverses()).array().square() + kI * per_mode(table.y).array();
    log_scale = per_mode(scale.logarithms());
  }

  Eigen::ArrayXd j, log_scale;
  Eigen::ArrayXcd h;
};

}  // namespace

ScatteredField::ScatteredField(const RingSources& sources, double kappa, double reach)
    : kappa_(kappa),
      width_(sources.width),
      order_(static_cast<int>(sources.rings.back().size()) / 2),
      scale_(kappa * (sources.rings.size() - 0.5) * width_, order_),
      angles_(fast_fft_size(kSamplesPerPeriod * order_)) {
  const int rings = static_cast<int>(sources.rings.size());
  const int modes = mode_count(order_);
  const auto source = [&](int ring) {
    Eigen::ArrayXcd padded = Eigen::ArrayXcd::Zero(modes);
    padded.head(sources.rings[ring].size()) = sources.rings[ring];
    return padded;
  };
  const auto radius = [&](int ring) { return (ring + 0.5) * width_; };
  const auto weight = [&](int ring) {
    return kI * (kPi / 2 * kappa * kappa * radius(ring) * width_);
  };

  // The Green's function of a mode is J_m at the inner radius times H_m at the outer one. So the
  // field on a ring is H times the sum of J s within it, plus J times the sum of H s outside it.
  std::vector<Eigen::ArrayXcd> from_without(rings);
  Eigen::ArrayXcd sum = Eigen::ArrayXcd::Zero(modes);
  Eigen::ArrayXd log_scale = per_mode(scale_.logarithms());
  for (int ring = rings - 1; ring >= 0; --ring) {
    const RingWaves waves(kappa * radius(ring), order_);
    sum *= (log_scale - waves.log_scale).exp();
    log_scale = waves.log_scale;
    from_without[ring] = waves.j * sum;
    sum += weight(ring) * waves.h * source(ring);
  }

  const double outer = std::clamp(reach / width_ - rings, 0.0, kMaxOuterPoints / angles_);
  grid_.resize(angles_ + kOverhang, rings + static_cast<int>(outer) + kOverhang);
  const Fft fft(angles_, FftDirection::kInverse);
  const double kink = square(kappa * width_) / 12;  // See `kink_factor`.
  sum.setZero();
  for (int ring = 0; ring < rings; ++ring) {
    const RingWaves waves(kappa * radius(ring), order_);
    sum = sum * (waves.log_scale - log_scale).exp() + weight(ring) * waves.j * source(ring);
    log_scale = waves.log_scale;
    synthesise(ring, waves.h * sum + from_without[ring] - kink * source(ring), fft);
  }
  outgoing_ = sum;
  Eigen::VectorXcd hankel(order_ + 1);
  for (int ring = rings; ring < grid_.cols(); ++ring) {
    scale_.hankel(kappa * radius(ring), hankel);
    for (int i = 0; i < modes; ++i) sum[i] = times(outgoing_[i], hankel[order_of_mode(i)]);
    synthesise(ring, sum, fft);
  }
}

void ScatteredField::synthesise(int ring, const Eigen::VectorXcd& modes, const Fft& fft) {
  Eigen::VectorXcd spectrum = Eigen::VectorXcd::Zero(angles_);
  spectrum[0] = modes[0];
  for (int m = 1; m <= order_; ++m) {
    const Complex sine = times_i(modes[2 * m - 1]);
    spectrum[m] = (modes[2 * m] - sine) / std::numbers::sqrt2;
    spectrum[angles_ - m] = (modes[2 * m] + sine) / std::numbers::sqrt2;
  }
  fft.transform(spectrum.data(), &grid_(0, ring));
  grid_.col(ring).tail(kOverhang) = grid_.col(ring).head(kOverhang);
}

Complex ScatteredField::at(const Point& point) const {
  const double distance = point.norm();
  const double position = distance / width_ - 0.5;
  if (position < grid_.cols() - (kStencilWidth + kStencilStart))
    return interpolate(point, position);
  Eigen::VectorXcd hankel(order_ + 1);
  scale_.hankel(kappa_ * distance, hankel);
  const Eigen::VectorXd modes = angular_modes(Complex(point.x(), point.y()) / distance, order_);
  Complex sum = 0;
  for (int i = 0; i < modes.size(); ++i)
    sum += times(outgoing_[i], hankel[order_of_mode(i)]) * modes[i];
  return sum;
}

Complex ScatteredField::interpolate(const Point& point, double position) const {
  const int below = static_cast<int>(position + 1) - 1;
  const Stencil radial = lagrange_stencil(position - below);
  const double place = (std::atan2(point.y(), point.x()) / kTwoPi + 1) * angles_;
  const int before = static_cast<int>(place);
  const Stencil angular = lagrange_stencil(place - before);
  const int start = (before + kStencilStart) % angles_;
  Complex sum = 0;
  for (int i = 0; i < kStencilWidth; ++i) {
    const int ring = below + kStencilStart + i;  // Negative ones lie beyond the centre.
    const Complex* const values =
        ring < 0 ? &grid_((start + angles_ / 2) % angles_, -1 - ring) : &grid_(start, ring);
    Complex along = 0;
    for (int k = 0; k < kStencilWidth; ++k) along += values[k] * angular[k];
    sum += along * radial[i];
  }
  return sum;
}

Eigen::VectorXcd ScatteredField::far_field(const Point& center, int count) const {
  const Eigen::MatrixXcd receivers = receiver_coefficients({kappa_, count, 1}, center, scale_);
  return -4.0 * kI * product(receivers.transpose(), outgoing_);
}

}  // namespace bornscope
