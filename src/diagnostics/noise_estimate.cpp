#include "diagnostics/noise_estimate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "diagnostics/tolerances.h"

namespace bornscope {
namespace {

/// The number of coefficients in the shells first..last.
double count_in(int first, int last) {
  const auto within = [](int k) { return k < 0 ? 0 : (2.0 * k + 1) * (2.0 * k + 1); };
  return within(last) - within(first - 1);
}

double sum_over(const std::vector<double>& shells, int first, int last) {
  return std::accumulate(shells.begin() + first, shells.begin() + last + 1, 0.0);
}

bool are_alike(double a, double b) { return a <= kClearly * b && b <= kClearly * a; }

}  // namespace

Shells::Shells(const Coefficients& a)
    : energy_(a.max_order() + 1), near_diagonal_energy_(a.max_order() + 1) {
  const int highest = a.max_order();
  for (int n = -highest; n <= highest; ++n) {
    for (int m = -highest; m <= highest; ++m) {
      const int shell = std::max(std::abs(m), std::abs(n));
      const double energy = std::norm(a(m, n));
      energy_[shell] += energy;
      if (m * n > 0) near_diagonal_energy_[shell] += energy;
      asymmetric_energy_ += std::norm(a(m, n) - a.reciprocal(m, n)) / 4;
    }
  }
}

double Shells::signal_from(int first, double noise_variance, double sigmas) const {
  if (first > max_order()) return 0;
  const double count = count_in(first, max_order());
  return sum_over(energy_, first, max_order()) -
         noise_variance * (count + sigmas * std::sqrt(count));
}

int Shells::signal_band(double noise_variance, double share) const {
  const double negligible = share * signal_from(0, noise_variance);
  int band = 0;
  while (band < max_order() && signal_from(band, noise_variance, kSigmas) > negligible) ++band;
  return band;
}

double Shells::noise_variance() const {
  // There are two estimates, and each can be too high. Half of any white noise breaks reciprocity,
  // but so does a wrong convention. The outermost eighth of the shells holds noise alone, but only
  // if there are enough directions. Where they agree, the first is the more precise.
  // Outer shells that are quieter than this show that the first estimate is too high.
  constexpr double kAgreement = 0.8;
  const int last = max_order();
  const double pairs = (count_in(0, last) - (2 * last + 1)) / 2;
  const double by_reciprocity = asymmetric_energy_ / std::max(pairs, 1.0);
  if (last < kFewest) return by_reciprocity;  // No shell is free of signal.

  const int width = std::max(2, last / 8);
  const int first = last - width + 1;
  const double outer_energy = sum_over(energy_, first, last);
  const double outer = outer_energy / count_in(first, last);
  const double inner =
      sum_over(energy_, first - width, first - 1) / count_in(first - width, first - 1);
  if (are_alike(outer, by_reciprocity) && outer > kAgreement * by_reciprocity)
    return by_reciprocity;
  // Aliased data can look white too, but then no shell stands out from the rest.
  const bool has_peak = !are_alike(sum_over(energy_, 0, last) / count_in(0, last), outer);
  const bool is_white = has_peak && are_alike(outer, inner) &&
                        are_alike(2 * sum_over(near_diagonal_energy_, first, last), outer_energy);
  return is_white ? outer : std::min(outer, by_reciprocity);
}

double Shells::reciprocity_defect() const {
  const double symmetric_energy = sum_over(energy_, 0, max_order()) - asymmetric_energy_;
  if (asymmetric_energy_ == 0) return 0;
  return std::sqrt(asymmetric_energy_ / std::max(symmetric_energy, 1e-12 * asymmetric_energy_));
}

double noise_level(const Coefficients& a, double noise_variance) {
  const double noise = noise_variance * static_cast<double>(a.values.size());
  if (noise == 0) return 0;
  return std::sqrt(noise / std::max(a.values.squaredNorm() - noise, 1e-4 * noise));
}

double noise_variance_at(const Coefficients& a, double level) {
  const double share = level * level / (1 + level * level);
  return share * a.values.squaredNorm() / static_cast<double>(a.values.size());
}

}  // namespace bornscope
