#include "inverse/direct.h"

namespace bornscope {

DirectMethod direct_method_named(std::string_view name) {
  for (const ListedMethod& listed : kDirectMethods) {
    if (listed.name == name) return listed.method;
  }
  throw InputError(message("There is no direct method called ", name, "."));
}

DirectReconstruction::DirectReconstruction(const FarField& field, const DirectOptions& options)
    : options_(options),
      preparation_(std::make_unique<Preparation>(field, options.region, options.triangular.noise)),
      preparation_share_(preparation_->is_done() ? 0 : 0.8) {
  validate_grid(options.grid);
  if (options.triangular.rule == CutoffRule::kGiven)
    options_.prolate.cutoff = options.triangular.cutoff;
  if (preparation_->is_done()) start_method();
}

void DirectReconstruction::start_method() {
  data_ = std::make_unique<PreparedData>(preparation_->take_result());
  for (const ListedMethod& listed : kDirectMethods) {
    if (listed.method == options_.method) method_ = listed.start(*data_, options_);
  }
  require(method_ != nullptr, "The method is not in the list of direct methods.");
}

bool DirectReconstruction::advance() {
  if (method_) return method_->advance();
  if (!preparation_->advance()) start_method();
  return true;
}

double DirectReconstruction::progress() const {
  return preparation_share_ * preparation_->progress() +
         (method_ ? (1 - preparation_share_) * method_->progress() : 0);
}

DirectResult DirectReconstruction::take_result() {
  auto [contrast, facts, method_warnings] = method_->take_result();
  if (options_.real) contrast.values.imag().setZero();
  const Strength strength = data_->diagnosis.strength();
  std::vector<Warning> warnings = data_->warnings;
  if (const auto warning = check_strength(strength); warning && !options_.born_data) {
    warnings.push_back(*warning);
  }
  warnings.insert(warnings.end(), method_warnings.begin(), method_warnings.end());
  return {std::move(contrast),
          {.noise = data_->noise,
           .strength = strength.norm,
           .cutoff = find_number(facts, "cutoff"),
           .truncation = find_number(facts, "truncation"),
           .kept_share = find_number(facts, "keptShare"),
           .prolates = find_number(facts, "functions"),
           .largest_eigenvalue = find_number(facts, "largestEigenvalue"),
           .warnings = std::move(warnings),
           .facts = facts}};
}

}  // namespace bornscope
