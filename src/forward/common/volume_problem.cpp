#include "forward/common/volume_problem.h"

#include <algorithm>

#include "numerics/angular_basis.h"
#include "waves/regular_waves.h"

namespace bornscope {
namespace {

/// The smallest disc, unless antennas stand so near it that a disc about the origin does better:
/// expansions converge like (radius / distance of the antennas)^m.
Region region_for(const Scene& scene, const Antennas& antennas) {
  Region smallest = support(scene);
  if (antennas.are_far()) return smallest;
  Region centred{Point::Zero(), 0};
  for (const Shape& shape : scene.shapes) {
    const Region part = support(shape);
    centred.radius = std::max(centred.radius, part.center.norm() + part.radius);
  }
  const double nearest = antennas.nearest_distance();
  const double gap = antennas.nearest_distance(smallest.center);
  constexpr double kAmpleDistance = 1.2;  // In radii. Then 25 orders gain two digits.
  const bool is_cramped = gap < kAmpleDistance * smallest.radius;
  const bool gains = centred.radius * gap < smallest.radius * nearest;
  return is_cramped && gains ? centred : smallest;
}

}  // namespace

VolumeProblem::VolumeProblem(Scene scene, const Antennas& antennas, double tolerance,
                             double wave_accuracy, Mask measured)
    : scene(std::move(scene)),
      antennas(antennas),
      tolerance(tolerance),
      region(region_for(this->scene, antennas)),
      scale(antennas.kappa * region.radius, radiating_order(antennas, region, wave_accuracy)),
      profile(this->scene, antennas.kappa),
      measured(std::move(measured)) {
  if (antennas.sources < mode_count(scale.order())) {
    incident = source_coefficients(antennas, region.center, scale);
  }
}

Eigen::MatrixXcd VolumeProblem::response(Eigen::MatrixXcd t_matrix) const {
  if (incident.size() > 0) return product(t_matrix, incident);
  return t_matrix;
}

Eigen::MatrixXcd VolumeProblem::data(const Eigen::MatrixXcd& response) const {
  const Eigen::MatrixXcd outgoing =
      incident.size() > 0 ? response
                          : product(response, source_coefficients(antennas, region.center, scale));
  const Eigen::MatrixXcd receivers =
      -4.0 * kI * receiver_coefficients(antennas, region.center, scale);
  return product(receivers.transpose(), outgoing);
}

Eigen::MatrixXcd VolumeProblem::comparable(const Eigen::MatrixXcd& response) const {
  if (antennas.are_far() && antennas.are_even() && measured.size() == 0 && incident.size() == 0 &&
      antennas.receivers >= response.rows()) {  // Parseval's identity holds.
    const Eigen::VectorXd inverses = per_mode(scale.inverses());
    return inverses.asDiagonal() * response * inverses.asDiagonal();
  }
  Eigen::MatrixXcd values = data(response);
  if (measured.size() > 0) values.array() *= measured.cast<double>().array();
  return values;
}

}  // namespace bornscope
