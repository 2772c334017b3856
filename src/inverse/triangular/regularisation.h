#pragma once

#include <vector>

#include "inverse/triangular/triangular.h"

// Rules for the smallest singular value to keep. Each takes the spectrum in descending order, and
// returns an absolute cut-off.
namespace bornscope {

using Spectrum = std::vector<SingularComponent>;

/// The singular values level off at 2 pi kappa R and then plunge; this cuts at half that level.
double knee_cutoff(const Spectrum& spectrum, double kappa_radius);

/// Morozov's principle (the paper's Example 5.1): the largest cut-off whose residual is within
/// `discrepancy`.
double morozov_cutoff(const Spectrum& spectrum, double discrepancy);

/// Stops above the knee where noise outweighs the signal, and goes below it only as far as the
/// data behave like Born data of a contrast in the region. `noise` is that of one equation.
double automatic_cutoff(const Spectrum& spectrum, double kappa_radius, double noise);

double kept_share(const Spectrum& spectrum, double cutoff);

struct Cutoff {
  double value;     ///< By the rule that the options name.
  double relative;  ///< To the largest singular value.
  double kept_share;
  double automatic;  ///< What `automatic_cutoff` gives, whatever the rule.
};

Cutoff choose_cutoff(const TriangularSystem& system, const FrequencyVectors& diagonals,
                     const Diagnosis& data, double kappa_radius, const TriangularOptions& options);

/// Warnings if the cut-off is too low to keep errors down, or N too small to hold the data.
std::vector<Warning> check_solution(const TriangularSystem& system,
                                    const FrequencyVectors& diagonals,
                                    const FrequencyVectors& expansion, const Cutoff& cutoff,
                                    const Diagnosis& data, double kappa_radius);

}  // namespace bornscope
