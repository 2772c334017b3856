#include "inverse/common/prepared_data.h"

namespace bornscope {

Preparation::Preparation(const FarField& field, const Region& region,
                         std::optional<double> given_noise) {
  validate(field);
  validate(region);
  if (field.is_complete()) require_directions(field, region.radius);
  validate_kappa_radius(field.kappa * region.radius);
  if (field.is_complete()) {
    data_ = std::make_unique<PreparedData>(PreparedData{Diagnosis(field, region), 0, false});
    data_->noise = given_noise.value_or(data_->diagnosis.noise_level());
    data_->warnings = check_data(field, data_->diagnosis);
    return;
  }
  completion_ = start_completion(field, region);
  add_task(1, completion_);
  add_step([=, this] {
    const Completion completion = completion_->take_result();
    data_ = std::make_unique<PreparedData>(PreparedData{
        Diagnosis(completion.field, region), given_noise.value_or(completion.noise), true});
    data_->warnings.push_back({"estimated-coefficients",
                               "The data are not a complete far field, so this direct method works "
                               "from a regularised estimate of its coefficients."});
  });
}

}  // namespace bornscope
