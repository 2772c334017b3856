#include "inverse/automatic/focus.h"

#include <cmath>

namespace bornscope {
namespace {

/// -i kappa (1 - cos t) and -i kappa sin t, for each entry.
Patterns phase_rates(const FarField& field) {
  const Antennas antennas = field.antennas();
  const Eigen::Matrix2Xd heard = -antennas.receiver_waves().directions;
  const Eigen::Matrix2Xd sent = antennas.source_waves().directions;
  const Eigen::MatrixXcd turns =
      (heard.row(0) + kI * heard.row(1)).transpose().lazyProduct(sent.row(0) - kI * sent.row(1));
  return {-kI * field.kappa * (1 - turns.real().reshaped().array()),
          -kI * field.kappa * turns.imag().reshaped().array()};
}

}  // namespace

std::unique_ptr<Task<Focus>> start_focusing(const ExaminedData& data, const Image& picture,
                                            const NewtonOptions& options) {
  require(!data.field.is_complete(),
          "A complete far field has no focus. Give the far field of a line detector.");
  NewtonOptions near = options;
  near.region = data.diagnosis.region();
  near.penalty = Penalty::kNone;
  near.start = reframed(picture, near.region, picture.grid());
  near.max_steps = 4;
  auto fit =
      std::make_unique<NewtonReconstruction>(Examinations{std::make_shared<Examination>(data)},
                                             near, FitModel{.nuisances = phase_rates(data.field)});
  const Assessment& found = fit->assessment();
  return then(std::move(fit), [&found](const NewtonResult& /*result*/) {
    return Focus{found.nuisances[0], found.misfit, found.nuisances[1]};
  });
}

FarField refocused(FarField field, double shift, double axis) {
  validate(field);
  require(std::isfinite(shift + axis), "The shifts of the focus and the axis must be finite.");
  const Patterns rates = phase_rates(field);
  field.values.reshaped().array() *= (-shift * rates[0] - axis * rates[1]).exp();
  return field;
}

}  // namespace bornscope
