#include "inverse/newton/channel.h"

#include <algorithm>
#include <cmath>

#include "diagnostics/diagnosis.h"
#include "numerics/angular_basis.h"
#include "preparation/completion.h"

namespace bornscope {

Channel::Channel(const FarField& field, const Region& region, std::optional<double> given_noise)
    : kappa(field.kappa),
      kappa_radius(field.kappa * region.radius),
      order(essential_order(kappa_radius)) {
  const int modes = mode_count(order);
  const Sampling& sampling = sampling_.emplace(field, region, order);
  const double count = sampling.count();
  data = sampling.entries(field.values);
  norm = data.norm();
  equations = count;
  if (field.is_complete() && std::min(field.values.rows(), field.values.cols()) >= modes) {
    // The antennas' waves are then orthonormal, so the adjoint is a projection.
    const Eigen::MatrixXcd t_matrix = sampling.adjoint(data);
    data = ((t_matrix + t_matrix.transpose()) / 2).reshaped();
    left_out = std::sqrt(std::max(norm * norm - data.squaredNorm(), 0.0));
    equations = modes * (modes + 1.0) / 2;
    sampling_.reset();
  }
  noise_level = given_noise ? *given_noise
                : sampling_ ? complete(field, region).noise
                            : Diagnosis(field, region).noise_level();
  noise = norm * noise_level / std::hypot(1, noise_level) * std::sqrt(equations / count);
}

Eigen::VectorXcd Channel::apply(const Eigen::MatrixXcd& t_matrix) const {
  if (sampling_) return sampling_->apply(t_matrix);
  return t_matrix.reshaped();
}

Eigen::MatrixXcd Channel::adjoint(const Eigen::VectorXcd& entries) const {
  if (sampling_) return sampling_->adjoint(entries);
  return entries.reshaped(mode_count(order), mode_count(order));
}

}  // namespace bornscope
