#include "inverse/triangular/regularisation.h"

#include "model/findings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace bornscope {
namespace {

/// Relative to the largest singular value: below this, even exact data are rounding errors.
constexpr double kRoundingLevel = 1e-13;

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

/// The expected norm of the noise in all equations. Averaging halves its variance, except in the
/// 2N + 1 equations that are their own mirror image.
double noise_in_equations(double variance, int truncation, bool reciprocity) {
  const double count = (truncation + 1.0) * (2 * truncation + 1);
  return std::sqrt(variance * (reciprocity ? (count + 2 * truncation + 1) / 2 : count));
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
  constexpr double kBandWidth = 3;  // The ratio of a band's largest singular value to its least.
  constexpr double kAllowedGrowth = 1.5;       // Of a band's mean square, which scatters by chance.
  constexpr double kLargestCorrection = 0.05;  // Of the picture's energy.
  constexpr int kFewestInBand = 6;             // The mean of fewer components says little.
  constexpr double kLeastSignal = 3;  // Times the energy that noise alone would give the band.
  const double energy = Band(spectrum, knee, 2 * spectrum.front().value).solution_energy;
  const Band plateau(spectrum, knee, kBandWidth * knee);
  double least_mean = plateau.solution_energy / std::max(plateau.count, 1);
  double cutoff = knee;
  double high = knee;
  for (double low = knee; (low /= kBandWidth) > kRoundingLevel * spectrum.front().value;) {
    const Band band(spectrum, low, high);
    if (band.count < kFewestInBand) continue;
    if (band.solution_energy <= kLeastSignal * square(noise) * band.amplification ||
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

Cutoff choose_cutoff(const TriangularSystem& system, const FrequencyVectors& diagonals,
                     const Diagnosis& data, double kappa_radius, const TriangularOptions& options) {
  const Spectrum spectrum = system.spectrum(diagonals);
  const double largest = spectrum.front().value;
  const double variance = options.noise ? noise_variance_at(data.coefficients(), *options.noise)
                                        : data.noise_variance();
  const double noise = noise_in_equations(variance, system.truncation(), options.reciprocity);
  const double automatic =
      automatic_cutoff(spectrum, kappa_radius, noise / std::sqrt(spectrum.size()));
  double value = automatic;
  if (options.rule == CutoffRule::kKnee) value = knee_cutoff(spectrum, kappa_radius);
  if (options.rule == CutoffRule::kNone) value = 0;
  if (options.rule == CutoffRule::kGiven) value = options.cutoff * largest;
  if (options.rule == CutoffRule::kMorozov)
    value = morozov_cutoff(spectrum, options.discrepancy.value_or(noise));
  return {value, value / largest, kept_share(spectrum, value), automatic};
}

std::vector<Warning> check_solution(const TriangularSystem& system,
                                    const FrequencyVectors& diagonals,
                                    const FrequencyVectors& expansion, const Cutoff& cutoff,
                                    const Diagnosis& data, double kappa_radius) {
  constexpr double kUnstableChange = 0.7;  // Such a change holds half the picture's energy.
  constexpr double kVisibleLoss = 0.02;    // Of the data's energy, which is 14% of their norm.
  std::vector<Warning> warnings;
  if (cutoff.value < cutoff.automatic) {
    const FrequencyVectors safe = system.solve(diagonals, cutoff.automatic);
    double energy = 0;
    for (const auto& vector : safe) energy += vector.squaredNorm();
    if (distance(expansion, safe) > kUnstableChange * std::sqrt(energy)) {
      warnings.push_back(
          finding(Code::kUnstable,
                  "The smallest singular values amplify noise, rounding or model error "
                  "until it rivals the picture. Raise the cut-off or lower N."));
    }
  }
  const int truncation = system.truncation();
  const int needed = default_truncation(kappa_radius);
  if (const double lost = data.share_beyond(truncation);
      truncation < needed && lost > kVisibleLoss) {
    warnings.push_back(finding(
        Code::kTruncationSmall,
        message("N = ", truncation, " is too small: it leaves out ", std::round(100 * lost),
                "% of the data's energy, which blurs the picture towards the rim. Raise N to ",
                needed, "."),
        {{"truncation", truncation}, {"needed", needed}, {"lostShare", lost}}));
  }
  return warnings;
}

}  // namespace bornscope
