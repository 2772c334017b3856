#include "diagnostics/support_estimate.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "diagnostics/noise_estimate.h"
#include "model/limits.h"
#include "numerics/bessel.h"
#include "numerics/fft.h"
#include "numerics/products.h"

namespace bornscope {
namespace {

/// Deeper than this share of the energy, solvers and single precision leave their own traces.
constexpr double kDeepestTail = 1e-7;
constexpr double kShallowestTail = 0.01;  // However noisy the data, the bulk must lie within.

/// The energy in each observation order, about any centre. Lengths are in units of 1 / kappa.
/// Moving the centre multiplies each observation direction by a phase, so the far field's
/// autocorrelation over those directions is formed once, and each centre then costs an FFT.
class OrderEnergy {
 public:
  OrderEnergy(const Coefficients& a, int band, double noise_variance)
      : size_(fast_fft_size(3 * band + 16)), directions_(unit_directions(size_)) {
    const int width = 2 * band + 1;
    Eigen::MatrixXcd patterns = Eigen::MatrixXcd::Zero(size_, width);
    Eigen::VectorXcd noise = Eigen::VectorXcd::Zero(size_);
    for (int m = -band; m <= band; ++m) {
      for (int n = -band; n <= band; ++n) {
        patterns(wrap(m, size_), n + band) = a.averaged(m, n);
      }
      noise[wrap(m, size_)] = noise_variance * (width + 1) / 2 / size_;
    }
    fft_columns(patterns, FftDirection::kInverse);
    Eigen::VectorXcd noise_by_lag(size_);
    Fft(size_, FftDirection::kInverse).transform(noise.data(), noise_by_lag.data());
    const Eigen::MatrixXcd products = product(patterns, Eigen::MatrixXcd(patterns.adjoint()));
    correlation_.resize(size_, size_);
    for (int lag = 0; lag < size_; ++lag) {
      for (int i = 0; i < size_; ++i) {
        correlation_(i, lag) =
            products(i, wrap(i - lag, size_)) - noise_by_lag[lag] * static_cast<double>(size_);
      }
    }
  }

  /// Entry k is the share of the energy in the orders |m| >= k about the centre `shift`.
  [[nodiscard]] Eigen::VectorXd tails(const Point& shift) const {
    Eigen::VectorXcd phase(2 * size_);
    for (int i = 0; i < size_; ++i) {
      phase[i] = phase[i + size_] = std::polar(1.0, shift.dot(directions_.col(i)));
    }
    Eigen::VectorXcd by_lag(size_);
    for (int lag = 0; 2 * lag <= size_; ++lag) {
      by_lag[lag] = phase.segment(size_ - lag, size_)
                        .dot(correlation_.col(lag).cwiseProduct(phase.head(size_)));
      by_lag[wrap(-lag, size_)] = std::conj(by_lag[lag]);
    }
    Eigen::VectorXcd energy(size_);
    fft_.transform(by_lag.data(), energy.data());
    Eigen::VectorXd tails = Eigen::VectorXd::Zero(size_ / 2 + 1);
    for (int k = size_ / 2 - 1; k >= 0; --k) {
      tails[k] = tails[k + 1] + energy[k].real() + (k > 0 ? energy[size_ - k].real() : 0);
    }
    return tails / tails[0];
  }

 private:
  int size_;
  Eigen::Matrix2Xd directions_;
  Fft fft_{size_, FftDirection::kForward};
  Eigen::MatrixXcd correlation_;  ///< [direction, lag], with the noise's part taken out.
};

/// The order, interpolated, at which a falling sequence of tails first passes below `share`.
template <class Tails>
double crossing(const Tails& tails, double share) {
  int k = 1;
  while (tails(k) > share) ++k;
  const double before = std::log(tails(k - 1));
  const double after = std::log(std::max(tails(k), share * 1e-3));
  return k - 1 + (before - std::log(share)) / (before - after);
}

/// kappa times the distance of the point whose tail passes below `share` at the same order.
double equivalent_distance(double order, double share) {
  double low = 0;
  double high = order + 1;
  for (int step = 0; step < 16; ++step) {
    const double middle = (low + high) / 2;
    const double reached = crossing([&](int k) { return point_tail(middle, k); }, share);
    (reached < order ? low : high) = middle;
  }
  return (low + high) / 2;
}

/// The mean of sin^4 of half the scattering angle, weighted by the data's energy. That weight is a
/// second difference along the diagonals of a.
double wide_angle_share(const Coefficients& a, int band, double noise_variance) {
  // The difference's variance; near the anti-diagonal the averaging ties its terms together.
  constexpr double kNoiseGain[] = {8, 1, 3.5, 3};
  double energy = 0;
  double weighted = 0;
  for (int n = 1 - band; n < band; ++n) {
    for (int m = 1 - band; m < band; ++m) {
      energy += std::norm(a(m, n)) - noise_variance;
      weighted +=
          std::norm(a.averaged(m + 1, n + 1) + a.averaged(m - 1, n - 1) - 2.0 * a.averaged(m, n)) -
          kNoiseGain[std::min(std::abs(m + n), 3)] * noise_variance;
    }
  }
  return energy > 0 ? weighted / (16 * energy) : 0;
}

/// A compass search in six directions, turned a little at each size so as not to stick on a ridge.
template <class Cost>
Point descend(Point best, double step, const Cost& cost) {
  constexpr double kLeastStep = 0.02;  // In units of 1 / kappa: a three-hundredth of a wavelength.
  constexpr int kMostTrials = 60;      // Bounds the time on a flat cost.
  constexpr double kTurn = 0.4;  // Radians: no simple fraction of the angle between two directions.
  constexpr double kShrink = 0.6;  // Of the step, when no direction gains.
  double least = cost(best);
  for (int trial = 0; step > kLeastStep && trial < kMostTrials; ++trial) {
    const Point from = best;
    for (int k = 0; k < 6; ++k) {
      const double angle = kTwoPi * k / 6 + kTurn * trial;
      const Point candidate = from + step * Point(std::cos(angle), std::sin(angle));
      if (const double value = cost(candidate); value < least) {
        least = value;
        best = candidate;
      }
    }
    if (best == from) step *= kShrink;
  }
  return best;
}

}  // namespace

double point_tail(double kappa_r, int order) {
  if (order <= 0) return 1;
  std::vector<double> orders(std::max(order, static_cast<int>(kappa_r)) + 32);
  bessel_j_table(kappa_r, orders);
  double sum = 0;
  for (size_t m = order; m < orders.size(); ++m) sum += 2 * orders[m] * orders[m];
  return sum;
}

Point centroid_shift(const Coefficients& a, double noise_variance) {
  // A point at distance r gives J_m(kappa r), and the sum of (2m + 1) J_m J_(m+1) is kappa r.
  const Shells shells(a);
  const int band = shells.signal_band(noise_variance, 1e-3);
  Complex moment = 0;
  for (int n = -band; n <= band; ++n) {
    for (int m = -band; m < band; ++m) moment += (2.0 * m + 1) * std::conj(a(m + 1, n)) * a(m, n);
  }
  return Point(moment.imag(), -moment.real()) / shells.signal_from(0, noise_variance);
}

std::optional<Region> estimate_support(const Coefficients& a, double kappa, const Point& center,
                                       double noise_variance) {
  const Shells shells(a);
  const double signal = shells.signal_from(0, noise_variance);
  int band = shells.signal_band(noise_variance, kDeepestTail);
  if (band > 2 * kMaxKappaRadius) return std::nullopt;
  band = std::min(band + 2 + static_cast<int>(transition_zone(band, 2)), shells.max_order());
  const OrderEnergy energy(a, band, noise_variance);

  // The faintest tail that stands three standard deviations clear of the noise.
  const double faint =
      std::clamp(3 * noise_variance * (2 * band + 1) / signal, kDeepestTail, kShallowestTail);
  const auto end_of_orders = [&](const Point& shift, double share) {
    return crossing(energy.tails(shift), share);
  };
  // The sum of the tails, the mean order, is smooth and leads near. The end of the orders is not.
  Point shift = descend(Point::Zero(), band / 3.0, [&](const Point& candidate) {
    return candidate.norm() > band ? 1e9 : energy.tails(candidate).sum();
  });
  shift = descend(shift, end_of_orders(shift, faint) / 4, [&](const Point& candidate) {
    return candidate.norm() > band ? 1e9 : end_of_orders(candidate, faint);
  });

  // The edge of a wide or soft object radiates far less than a point there, so the reach falls
  // short. Those objects also scatter mostly forwards, which `wide` measures. The factors were
  // fitted to random scenes, and support_fit_test.cpp holds the result against the truth.
  const double reach = equivalent_distance(end_of_orders(shift, faint), faint);
  const double wide = std::clamp(wide_angle_share(a, band, noise_variance), faint / 16, 1.0);
  constexpr struct { double reach = 1.23, softness = 3.1, offset = -2.8; } kFit;
  return Region{
      center + shift / kappa,
      (kFit.reach * reach + kFit.softness * std::pow(wide, -0.125) + kFit.offset) / kappa};
}

}  // namespace bornscope
