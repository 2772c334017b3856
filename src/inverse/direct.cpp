#include "inverse/direct.h"

namespace bornscope {
namespace {

const FarField& checked(const FarField& field, const DirectOptions& options) {
  validate(field);
  validate(options.region);
  validate_grid(options.grid);
  require_directions(field, options.region.radius);
  validate_kappa_radius(field.kappa * options.region.radius);
  return field;
}

}  // namespace

DirectReconstruction::DirectReconstruction(const FarField& field, const DirectOptions& options)
    : options_(options),
      kappa_radius_(field.kappa * options.region.radius),
      diagnosis_(checked(field, options), options.region) {
  const Strength strength = diagnosis_.strength();
  summary_.noise = options.triangular.noise.value_or(diagnosis_.noise_level());
  summary_.strength = strength.norm;
  for (const auto& warning : {check_region(field, diagnosis_),
                              options.born_data ? std::nullopt : check_strength(strength)}) {
    if (warning) summary_.warnings.push_back(*warning);
  }
  const int truncation = options.triangular.truncation.value_or(default_truncation(kappa_radius_));
  summary_.truncation = truncation;
  validate_truncation(diagnosis_.coefficients(), truncation);
  offline_stage_ = std::make_unique<OfflineStage>(
      SystemOptions{kappa_radius_, truncation, options.triangular.orthogonalisation});
}

DirectResult DirectReconstruction::take_result() {
  const auto system = offline_stage_->take_result();
  const TriangularSolution solution =
      solve_triangular(*system, diagnosis_, kappa_radius_, options_.triangular);
  summary_.cutoff = solution.cutoff;
  summary_.kept_share = solution.kept_share;
  summary_.warnings.insert(summary_.warnings.end(), solution.warnings.begin(),
                           solution.warnings.end());
  Image contrast = system->synthesise(solution.expansion, options_.region, options_.grid);
  if (options_.real) contrast.values.imag().setZero();
  return {std::move(contrast), summary_};
}

}  // namespace bornscope
