#include "inverse/triangular/triangular.h"

#include <algorithm>
#include <cmath>

namespace bornscope {

MethodTask start_triangular(const PreparedData& data, int grid, TriangularOptions options) {
  const Diagnosis& diagnosis = data.diagnosis;
  const double kappa_radius = diagnosis.kappa() * diagnosis.region().radius;
  int truncation = options.truncation.value_or(default_truncation(kappa_radius));
  // The errors of an estimate or a correction are not white noise, and the knee needs no noise
  // level.
  if (options.rule == CutoffRule::kAuto && (data.is_estimated || data.is_corrected)) {
    options.rule = CutoffRule::kKnee;
  }
  if (data.is_completed) {
    constexpr double kErrorOfFit = 1e-3;
    options.noise = std::max(std::hypot(data.noise, data.foreign), kErrorOfFit);
    // The fit has no orders beyond the region's, so a larger N could add nothing.
    truncation = std::min(truncation, diagnosis.coefficients().max_order());
  }
  validate_truncation(diagnosis.coefficients(), truncation);
  const SystemOptions offline{kappa_radius, truncation, options.orthogonalisation};
  return then(std::make_unique<OfflineStage>(offline), [=, &diagnosis](const auto& system) {
    const TriangularSolution solution = solve_triangular(*system, diagnosis, kappa_radius, options);
    return MethodResult{system->synthesise(solution.expansion, diagnosis.region(), grid),
                        {{"truncation", truncation},
                         {"cutoff", solution.cutoff},
                         {"keptShare", solution.kept_share}},
                        solution.warnings};
  });
}

}  // namespace bornscope
