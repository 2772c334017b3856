#include "inverse/newton/total_variation.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bornscope {

TotalVariation::TotalVariation(const PolarGrid& grid)
    : grid_(grid), flux_{Eigen::VectorXcd::Zero(grid.size()), Eigen::VectorXcd::Zero(grid.size())} {
  for (int ring = 0; ring < grid.rings; ++ring) {
    const double arc = grid.radius(ring) * kTwoPi / grid.angles;
    strides_.push_back(static_cast<int>(std::ceil(0.7 * grid.width() / arc)));
    inverse_arcs_.push_back(1 / (arc * strides_.back()));
  }
}

template <class Visit>
void TotalVariation::for_each_gradient(const Eigen::VectorXcd& q, const Visit& visit) const {
  const int angles = grid_.angles;
  for (int ring = 0; ring < grid_.rings; ++ring) {
    const int stride = strides_[ring];
    for (int angle = 0, i = ring * angles; angle < angles; ++angle, ++i) {
      const Complex outer = ring + 1 < grid_.rings ? q[i + angles] : 0.0;
      const Complex ahead = q[i + stride - (angle + stride < angles ? 0 : angles)];
      visit(ring, i, (outer - q[i]) * static_cast<double>(grid_.rings),
            (ahead - q[i]) * inverse_arcs_[ring]);
    }
  }
}

double TotalVariation::operator()(const Eigen::VectorXcd& q) const {
  double sum = 0;
  for_each_gradient(q, [&](int ring, int /*index*/, Complex radial, Complex angular) {
    sum += grid_.radius(ring) * std::sqrt(std::norm(radial) + std::norm(angular));
  });
  return sum * grid_.width() * kTwoPi / grid_.angles;
}

void TotalVariation::primal(const Flux& flux, const Eigen::VectorXcd& noisy, double weight,
                            const Bounds& bounds, Eigen::VectorXcd& q) const {
  const int angles = grid_.angles;
  for (int ring = 0; ring < grid_.rings; ++ring) {
    const int stride = strides_[ring];
    const double inner_share = (ring - 0.5) / (ring + 0.5);
    for (int angle = 0, i = ring * angles; angle < angles; ++angle, ++i) {
      const Complex inner = ring > 0 ? inner_share * flux.radial[i - angles] : 0.0;
      const Complex behind = flux.angular[i - stride + (angle >= stride ? 0 : angles)];
      const Complex divergence = (flux.radial[i] - inner) * static_cast<double>(grid_.rings) +
                                 (flux.angular[i] - behind) * inverse_arcs_[ring];
      q[i] = bounds(noisy[i] + weight * divergence);
    }
  }
}

Eigen::VectorXcd TotalVariation::denoise(const Eigen::VectorXcd& noisy, double weight,
                                         const Bounds& bounds, int iterations) {
  const double steepest = *std::max_element(inverse_arcs_.begin(), inverse_arcs_.end());
  const double step = 1 / (4 * weight * (grid_.rings * grid_.rings + steepest * steepest));
  Eigen::VectorXcd q(grid_.size());
  Flux ahead = flux_;
  for (int k = 0; k < iterations; ++k) {
    const double momentum = k / (k + 3.0);
    primal(ahead, noisy, weight, bounds, q);
    for_each_gradient(q, [&](int /*ring*/, int i, Complex radial, Complex angular) {
      radial = ahead.radial[i] + step * radial;
      angular = ahead.angular[i] + step * angular;
      const double shrink = 1 / std::sqrt(std::max(std::norm(radial) + std::norm(angular), 1.0));
      radial *= shrink;
      angular *= shrink;
      ahead.radial[i] = radial + momentum * (radial - std::exchange(flux_.radial[i], radial));
      ahead.angular[i] = angular + momentum * (angular - std::exchange(flux_.angular[i], angular));
    });
  }
  primal(flux_, noisy, weight, bounds, q);
  return q;
}

}  // namespace bornscope
