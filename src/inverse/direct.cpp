#include "inverse/direct.h"

#include <algorithm>

#include "inverse/nufft/nufft.h"
#include "inverse/prolate/prolate.h"

namespace bornscope {

DirectReconstruction::DirectReconstruction(const FarField& field, const DirectOptions& options)
    : options_(options), kappa_(field.kappa) {
  const Region& region = options.region;
  validate(field);
  validate(region);
  validate_grid(options.grid);
  if (field.is_complete()) require_directions(field, region.radius);
  validate_kappa_radius(kappa_ * region.radius);
  if (!field.is_complete()) {
    completion_ = start_completion(field, region);
    return;
  }
  diagnosis_ = std::make_unique<Diagnosis>(field, region);
  summary_.noise = options.triangular.noise.value_or(diagnosis_->noise_level());
  summary_.warnings = check_data(field, *diagnosis_);
  start_method();
}

void DirectReconstruction::accept(const Completion& completion) {
  diagnosis_ = std::make_unique<Diagnosis>(completion.field, options_.region);
  TriangularOptions& triangular = options_.triangular;
  triangular.noise = summary_.noise = triangular.noise.value_or(completion.noise);
  // Estimated coefficients have errors that are not white, and the knee needs no noise level.
  if (triangular.rule == CutoffRule::kAuto) triangular.rule = CutoffRule::kKnee;
  // They also end where the region's orders do.
  if (triangular.truncation) {
    triangular.truncation =
        std::min(*triangular.truncation, diagnosis_->coefficients().max_order());
  }
  summary_.warnings.push_back(
      {"estimated-coefficients",
       "The data are not a complete far field, so this direct method works from a regularised "
       "estimate of its coefficients."});
  start_method();
}

void DirectReconstruction::start_method() {
  const Strength strength = diagnosis_->strength();
  summary_.strength = strength.norm;
  if (const auto warning = check_strength(strength); warning && !options_.born_data) {
    summary_.warnings.push_back(*warning);
  }
  switch (options_.method) {
    case DirectMethod::kTriangular:
      method_ = start_triangular();
      break;
    case DirectMethod::kProlate:
      method_ = start_prolate();
      break;
    case DirectMethod::kNufft:
      method_ = std::make_unique<NufftInversion>(diagnosis_->coefficients(), kappa_,
                                                 options_.region, options_.grid);
  }
}

bool DirectReconstruction::advance() {
  if (method_) return method_->advance();
  if (!completion_->advance()) accept(completion_->take_result());
  return true;
}

double DirectReconstruction::progress() const {
  const double method = method_ ? method_->progress() : 0;
  return completion_ ? 0.8 * completion_->progress() + 0.2 * method : method;
}

std::unique_ptr<Task<Image>> DirectReconstruction::start_triangular() {
  const double kappa_radius = kappa_ * options_.region.radius;
  const int truncation = options_.triangular.truncation.value_or(default_truncation(kappa_radius));
  validate_truncation(diagnosis_->coefficients(), truncation);
  summary_.truncation = truncation;
  const SystemOptions system{kappa_radius, truncation, options_.triangular.orthogonalisation};
  return then(std::make_unique<OfflineStage>(system), [this, kappa_radius](const auto& system) {
    const TriangularSolution solution =
        solve_triangular(*system, *diagnosis_, kappa_radius, options_.triangular);
    summary_.cutoff = solution.cutoff;
    summary_.kept_share = solution.kept_share;
    for (const Warning& warning : solution.warnings) summary_.warnings.push_back(warning);
    return system->synthesise(solution.expansion, options_.region, options_.grid);
  });
}

std::unique_ptr<Task<Image>> DirectReconstruction::start_prolate() {
  const bool is_given = options_.triangular.rule == CutoffRule::kGiven;
  const double cutoff = is_given ? options_.triangular.cutoff : kDefaultProlateCutoff;
  summary_.cutoff = cutoff;
  return then(std::make_unique<ProlateInversion>(diagnosis_->coefficients(), kappa_,
                                                 options_.region, options_.grid, cutoff),
              [this](ProlateSolution solution) {
                summary_.prolates = solution.functions;
                summary_.largest_eigenvalue = solution.largest_eigenvalue;
                return std::move(solution.contrast);
              });
}

DirectResult DirectReconstruction::take_result() {
  Image contrast = method_->take_result();
  if (options_.real) contrast.values.imag().setZero();
  return {std::move(contrast), summary_};
}

}  // namespace bornscope
