#include "preparation/calibration.h"

#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {

FarField calibrate(FarField total, const Eigen::MatrixXcd& incident) {
  validate(total);
  const auto receivers = total.values.rows();
  const auto sources = total.values.cols();
  require(incident.rows() == receivers && incident.cols() == sources,
          "The total and the incident field must have the same size.");
  require(total.source_distance > 0 && total.receiver_distance > 0 && receivers % sources == 0,
          "Calibration needs both distances, and a receiver opposite to each source.");

  const double to_source = total.kappa * total.source_distance;
  const double to_receiver = total.kappa * total.receiver_distance;
  const Complex ideal_incident =
      hankel_function(0, to_source + to_receiver) / hankel_function(0, to_source);
  const Complex receiver_factor = kI / 4.0 * hankel_function(0, to_receiver);
  for (Eigen::Index source = 0; source < sources; ++source) {
    const Complex opposite = incident(source * (receivers / sources), source);
    require(std::abs(opposite) > 0, "The incident field is missing or zero opposite the source at ",
            wrap(static_cast<int>(360 * source / sources) + 180, 360),
            " degrees, so that view cannot be calibrated. Restore that entry.");
    total.values.col(source) -= incident.col(source);
    total.values.col(source) *= ideal_incident / (opposite * receiver_factor);
  }
  validate(total);
  return total;
}

}  // namespace bornscope
