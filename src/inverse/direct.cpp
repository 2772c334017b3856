#include "inverse/direct.h"

#include <utility>

#include "preparation/deflection.h"

namespace bornscope {
namespace {

constexpr double kCompletionShare = 0.8;  // Of the time, for incomplete data.

std::shared_ptr<Examination> examination_of(const FarField& field, const Region& region) {
  validate(field);
  validate(region);
  validate_kappa_radius(field.kappa * region.radius);
  if (field.is_complete()) require_directions(field, region.radius);
  return std::make_shared<Examination>(field, region);
}

/// Programs for earlier releases give every method its noise level, and the prolate method its
/// cut-off, among the triangular method's options. That holds where the proper member is not set.
DirectOptions with_own_members(DirectOptions options) {
  if (!options.noise) options.noise = options.triangular.noise;
  options.triangular.noise = options.noise;
  if (options.triangular.rule == CutoffRule::kGiven &&
      options.prolate.cutoff == kDefaultProlateCutoff) {
    options.prolate.cutoff = options.triangular.cutoff;
  }
  return options;
}

}  // namespace

DirectMethod direct_method_named(std::string_view name) {
  for (const ListedMethod& listed : kDirectMethods) {
    if (listed.name == name) return listed.method;
  }
  throw InputError(message("There is no direct method called ", name, "."));
}

DirectReconstruction::DirectReconstruction(const FarField& field, const DirectOptions& options)
    : DirectReconstruction(examination_of(field, options.region), options) {}

DirectReconstruction::DirectReconstruction(std::shared_ptr<Examination> examination,
                                           const DirectOptions& options)
    : options_(with_own_members(options)),
      examination_(std::move(examination)),
      examination_share_(examination_->is_done() ? 0 : kCompletionShare) {
  validate_grid(options.grid);
  validate_noise_level(options_.noise.value_or(0));
  if (examination_->is_done()) start_method();
}

void DirectReconstruction::start_method() {
  data_ = std::make_unique<PreparedData>(
      prepare(examination_->data(), {options_.linearisation, options_.noise, options_.born_data}));
  for (const ListedMethod& listed : kDirectMethods) {
    if (listed.method == options_.method) method_ = listed.start(*data_, options_);
  }
  require(method_ != nullptr, "The method is not in the list of direct methods.");
}

bool DirectReconstruction::advance() {
  if (method_) return method_->advance();
  if (!examination_->advance()) start_method();
  return true;
}

double DirectReconstruction::progress() const {
  return examination_share_ * examination_->progress() +
         (method_ ? (1 - examination_share_) * method_->progress() : 0);
}

DirectResult DirectReconstruction::take_result() {
  auto [contrast, facts, method_warnings] = method_->take_result();
  if (options_.real) contrast.values.imag().setZero();
  if (data_->is_corrected) {
    contrast.values = contrast.values.unaryExpr(&contrast_from_linearised);
    facts.emplace_back("bending", data_->bending);
  }
  std::vector<Warning> warnings = data_->warnings;
  append(warnings, method_warnings);
  return {std::move(contrast),
          {.noise = data_->noise,
           .strength = data_->strength.norm,
           .cutoff = find_number(facts, "cutoff"),
           .truncation = find_number(facts, "truncation"),
           .kept_share = find_number(facts, "keptShare"),
           .prolates = find_number(facts, "functions"),
           .largest_eigenvalue = find_number(facts, "largestEigenvalue"),
           .warnings = std::move(warnings),
           .facts = facts}};
}

}  // namespace bornscope
