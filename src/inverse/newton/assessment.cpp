#include "inverse/newton/assessment.h"

#include <algorithm>
#include <cmath>

#include "diagnostics/phase_shift.h"
#include "inverse/newton/total_variation.h"
#include "numerics/median.h"

namespace bornscope {

double variation_of(const PolarGrid& grid, const Eigen::VectorXcd& contrast) {
  const TotalVariation variation(grid);
  return variation(contrast.real()) + variation(contrast.imag());
}

void assess(std::span<const Channel> channels, std::span<const double> distances,
            const Unknown& unknown, Assessment& found) {
  const Channel& highest = channels.back();
  const PolarGrid& grid = unknown.grid();
  const Eigen::VectorXcd& q = unknown.contrast;
  const auto ratio = [](double part, double whole) { return part > 0 ? part / whole : 0; };
  found.size = q.cwiseProduct(grid.root_areas()).norm();
  found.roughness = ratio(variation_of(grid, q), std::sqrt(4 * kPi) * found.size);
  // Without the ripples beside edges, and spread over half a wavelength.
  const Eigen::ArrayXcd soft = grid.blur(q, 1 / highest.kappa_radius);
  const Eigen::ArrayXd spread =
      grid.blur(soft.real().max(0).cast<Complex>(), kPi / highest.kappa_radius).real();
  const double peak = soft.real().maxCoeff();
  std::vector<double> depths{0};
  for (int i = 0; i < grid.size(); ++i) {
    if (2 * spread[i] > kFaint * peak && 2 * soft[i].real() < kFaint * peak)
      depths.push_back(-soft[i].real());
  }
  found.moat = ratio(median(std::move(depths)), soft.abs().maxCoeff());
  found.is_speckle = found.roughness > kSpeckle &&
                     (highest.coverage < kClearly || highest.noise_level > kStrongNoise);
  found.rim = ratio(soft.tail(grid.angles).abs().maxCoeff(), soft.abs().maxCoeff());
  found.range = {q.real().minCoeff(), q.real().maxCoeff()};
  found.phase_shift = phase_shift(unknown.picture(Region(), kSketchPixels), highest.kappa_radius);
  found.turns = found.phase_shift.real() / kTwoPi * channels.front().kappa / highest.kappa;

  found.unexplained.resize(static_cast<Eigen::Index>(channels.size()));
  for (int k = 0; k < found.unexplained.size(); ++k)
    found.unexplained[k] = channels[k].unexplained(distances[k]);
  found.seems_cut =
      2 * found.rim > 1 && !highest.is_narrow && found.unexplained.maxCoeff() > kLowNoise;
  found.misfit = highest.misfit(distances.back());
  // Where more than noise is left, twice as many rings show how much of that is the model's error.
  double model_error = 0;
  if (found.unexplained.tail(1)[0] > kLowNoise) {
    FitTerm term = unknown.term(highest);
    const Eigen::VectorXcd residual = data_fit({term})(q).residual;
    term.resolution.grid.rings *= 2;
    model_error =
        (data_fit({term})(term.resolution.grid.sample(grid, q)).residual - residual).norm() /
        highest.norm;
  }
  found.tolerance = ratio(highest.tolerance(std::hypot(model_error, kLowNoise)), highest.norm);
  found.excess = ratio(
      distances.back(),
      std::hypot(highest.white_noise, highest.tolerance(std::hypot(model_error, kCoarseError))));
  found.sway = ratio(std::sqrt(found.unexplained.square().mean()) * highest.norm,
                     highest.plateau() * found.size);
}

bool Assessment::explains() const {
  // A wrong minimum stalls with ripples in the picture. A small misfit without them comes from the
  // instrument, and then it is a question of how far it sways the picture.
  constexpr double kMostSway = 0.3;
  const bool has_stalled = excess > kClearly || (excess > 1 && excess * roughness > kSpeckle - 1);
  const bool is_swayed = sway > kMostSway && unexplained.square().mean() > square(kCoarseError);
  return !has_stalled && !is_swayed && !seems_cut && !has_failed();
}

}  // namespace bornscope
