#include "inverse/triangular/triangular.h"

#include <cmath>

#include "inverse/triangular/regularisation.h"

namespace bornscope {
namespace {

/// The expected norm of the noise in all equations. Averaging halves its variance, except in the
/// 2N + 1 equations that are their own mirror image.
double noise_in_equations(double variance, int truncation, bool reciprocity) {
  const double count = (truncation + 1.0) * (2 * truncation + 1);
  return std::sqrt(variance * (reciprocity ? (count + 2 * truncation + 1) / 2 : count));
}

double norm(const FrequencyVectors& vectors) {
  double sum = 0;
  for (const auto& vector : vectors) sum += vector.squaredNorm();
  return std::sqrt(sum);
}

}  // namespace

TriangularSolution solve_triangular(const TriangularSystem& system, const Diagnosis& data,
                                    double kappa_radius, const TriangularOptions& options) {
  const int truncation = system.truncation();
  const FrequencyVectors diagonals =
      data_diagonals(data.coefficients(), truncation, options.reciprocity);
  const Spectrum spectrum = system.spectrum(diagonals);
  const double largest = spectrum.front().value;

  const double variance = options.noise ? noise_variance_at(data.coefficients(), *options.noise)
                                        : data.noise_variance();
  const double noise = noise_in_equations(variance, truncation, options.reciprocity);
  const double safe_cutoff = automatic_cutoff(
      spectrum, kappa_radius, noise / std::sqrt(static_cast<double>(spectrum.size())));
  const double cutoff = [&] {
    switch (options.rule) {
      case CutoffRule::kKnee:
        return knee_cutoff(spectrum, kappa_radius);
      case CutoffRule::kMorozov:
        return morozov_cutoff(spectrum, options.discrepancy.value_or(noise));
      case CutoffRule::kNone:
        return 0.0;
      case CutoffRule::kGiven:
        return options.cutoff * largest;
      default:
        return safe_cutoff;
    }
  }();

  TriangularSolution solution{
      .expansion = options.rule == CutoffRule::kNone ? system.substitute(diagonals)
                                                     : system.solve(diagonals, cutoff),
      .cutoff = cutoff / largest,
      .kept_share = kept_share(spectrum, cutoff),
      .warnings = {},
  };
  if (cutoff < safe_cutoff) {
    const FrequencyVectors safe = system.solve(diagonals, safe_cutoff);
    if (distance(solution.expansion, safe) > 0.7 * norm(safe)) {
      solution.warnings.push_back(
          {"unstable",
           "The smallest singular values amplify noise, rounding or model error until it rivals "
           "the picture. Raise the cut-off or lower N."});
    }
  }
  const double lost = data.share_beyond(truncation);
  if (truncation < default_truncation(kappa_radius) && lost > 0.02) {
    solution.warnings.push_back(
        {"truncation-small",
         message("N = ", truncation, " is too small: it leaves out ", std::round(100 * lost),
                 "% of the data's energy, which blurs the picture towards the rim. Raise N to ",
                 default_truncation(kappa_radius), "."),
         {{"truncation", truncation},
          {"needed", default_truncation(kappa_radius)},
          {"lostShare", lost}}});
  }
  return solution;
}

}  // namespace bornscope
