#pragma once

#include <optional>
#include <vector>

#include "inverse/common/prepared_data.h"
#include "inverse/triangular/system.h"

namespace bornscope {

enum class CutoffRule {
  kAuto,
  kKnee,
  kMorozov,
  kNone,   ///< Forward substitution.
  kGiven,  ///< `TriangularOptions::cutoff`.
};

struct TriangularOptions {
  std::optional<int> truncation{};  ///< N; ceil(kappa R) by default.
  Orthogonalisation orthogonalisation = Orthogonalisation::kHouseholder;
  bool reciprocity = true;
  CutoffRule rule = CutoffRule::kAuto;
  double cutoff = 0;                    ///< Relative to the largest singular value.
  std::optional<double> noise{};        ///< The noise level; estimated from the data by default.
  std::optional<double> discrepancy{};  ///< For Morozov's principle, in place of the noise's part.
};

struct TriangularSolution {
  FrequencyVectors expansion;
  double cutoff = 0;  ///< Relative to the largest singular value.
  double kept_share = 1;
  std::vector<Warning> warnings;
};

/// The online stage of the paper's method: from coefficients to the contrast's expansion.
TriangularSolution solve_triangular(const TriangularSystem& system, const Diagnosis& data,
                                    double kappa_radius, const TriangularOptions& options);

/// The whole method, with the offline stage from the cache if it is there.
MethodTask start_triangular(const PreparedData& data, int grid, TriangularOptions options);

}  // namespace bornscope
