#include "inverse/triangular/regularisation.h"

#include <algorithm>
#include <limits>

namespace bornscope {
namespace {

/// Relative to the largest singular value: below this, even exact data are rounding errors.
constexpr double kRoundingLevel = 1e-13;

double square(double x) { return x * x; }

/// The sums over the components whose singular values lie in [low, high).
struct Band {
  Band(const Spectrum& spectrum, double low, double high) {
    const auto below = [&](double bound) {
      return std::partition_point(spectrum.begin(), spectrum.end(),
                                  [&](const auto& component) { return component.value >= bound; });
    };
    std::for_each(below(high), below(low), [&](const SingularComponent& component) {
      ++count;
      solution_energy += square(component.projection / component.value);
      amplification += 1 / square(component.value);
    });
  }

  int count = 0;
  double solution_energy = 0;
  double amplification = 0;  ///< Of the energy of white noise.
};

/// The cut-off from `lowest` up that minimises an unbiased estimate of the squared error: keeping
/// a component removes (b^2 - noise^2) / sigma^2 of it, and adds noise^2 / sigma^2.
double least_risk_cutoff(const Spectrum& spectrum, double lowest, double noise) {
  double gain = 0;
  double best_gain = -std::numeric_limits<double>::infinity();
  double cutoff = lowest;
  for (const SingularComponent& component : spectrum) {
    if (component.value < lowest) break;
    gain += (square(component.projection) - 2 * square(noise)) / square(component.value);
    if (gain >= best_gain) {
      best_gain = gain;
      cutoff = component.value;
    }
  }
  return cutoff;
}

}  // namespace

double knee_cutoff(const Spectrum& spectrum, double kappa_radius) {
  // A region much smaller than a wavelength has no plateau: all of its values are below the knee.
  return std::min(kPi * kappa_radius, spectrum.front().value / 2);
}

double morozov_cutoff(const Spectrum& spectrum, double discrepancy) {
  double residual = 0;
  auto last_kept = spectrum.rbegin();
  for (; last_kept + 1 != spectrum.rend(); ++last_kept) {
    residual += square(last_kept->projection);
    if (residual > square(discrepancy)) break;
  }
  return std::max(last_kept->value, kRoundingLevel * spectrum.front().value);
}

double automatic_cutoff(const Spectrum& spectrum, double kappa_radius, double noise) {
  const double knee = knee_cutoff(spectrum, kappa_radius);
  const double above_knee = least_risk_cutoff(spectrum, knee, noise);
  if (Band(spectrum, knee, above_knee).count > Band(spectrum, knee, 2 * knee).count) {
    return above_knee;
  }

  // Picard's condition: in the end a contrast's components do not grow as the singular values fall,
  // whereas noise, multiple scattering and scatterers outside the region all make them do so. Each
  // band must also be a small correction, which bounds the harm where that test is fooled.
  constexpr double kBandWidth = 3;
  constexpr double kAllowedGrowth = 1.5;
  constexpr double kLargestCorrection = 0.05;
  constexpr int kFewestInBand = 6;
  const double energy = Band(spectrum, knee, 2 * spectrum.front().value).solution_energy;
  const Band plateau(spectrum, knee, kBandWidth * knee);
  double least_mean = plateau.solution_energy / std::max(plateau.count, 1);
  double cutoff = knee;
  double high = knee;
  for (double low = knee; (low /= kBandWidth) > kRoundingLevel * spectrum.front().value;) {
    const Band band(spectrum, low, high);
    if (band.count < kFewestInBand) continue;
    if (band.solution_energy <= 3 * square(noise) * band.amplification ||
        band.solution_energy > kLargestCorrection * energy) {
      break;
    }
    const double mean = band.solution_energy / band.count;
    if (mean <= kAllowedGrowth * least_mean) cutoff = low;
    least_mean = std::min(least_mean, mean);
    high = low;
  }
  return cutoff;
}

double kept_share(const Spectrum& spectrum, double cutoff) {
  const auto kept = std::count_if(spectrum.begin(), spectrum.end(),
                                  [&](const auto& component) { return component.value >= cutoff; });
  return static_cast<double>(kept) / static_cast<double>(spectrum.size());
}

}  // namespace bornscope
