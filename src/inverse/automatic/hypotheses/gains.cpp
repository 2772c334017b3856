// Each antenna may have a gain and a phase of its own. They show in what a picture leaves of the
// data, as long as it explains most of them.
#include "inverse/automatic/hypotheses.h"
#include "preparation/calibration.h"

namespace bornscope {

Proposal propose_gains(const Trial& best, const Inquiry& inquiry, Offers made) {
  const Assessment& fit = best.assessment();
  if (made.on_data > 0 || fit.is_settled() || inquiry.options.may_be_defocused ||
      best.model.is_linear || square(fit.misfit) > kMostMisfit)
    return {};
  Measurement fields = best.fields;
  double accounted = 0;
  for (size_t k = 0; k < fields.size(); ++k) {
    // In a complete field, an antenna's entries may have passed for wild and been replaced.
    const ExaminedData& examined = best.examinations[k]->data();
    const Eigen::MatrixXcd& data = (examined.is_completed ? examined.field : best.fields[k]).values;
    const Eigen::MatrixXcd model = best.fit->predicted(k);
    const Eigen::MatrixXcd gains = antenna_gains(data, model);
    accounted += ((data - model).squaredNorm() - (data - gains.cwiseProduct(model)).squaredNorm()) /
                 data.squaredNorm();
    fields[k].values.array() /= gains.array();
  }
  if (!(2 * accounted > fit.unexplained.square().sum())) return {};
  Hypothesis even = best.of(std::move(fields));
  if (first_of(even.findings, Code::kUnevenGains) == nullptr) {
    even.assume(finding(Code::kUnevenGains,
                        "Each antenna seems to have a gain and a phase of its own. They were "
                        "fitted and removed, but a calibration would be surer."));
  }
  return propose(std::move(even));
}

}  // namespace bornscope
