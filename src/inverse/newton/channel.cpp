#include "inverse/newton/channel.h"

#include <algorithm>
#include <cmath>

#include "numerics/angular_basis.h"
#include "numerics/least_squares.h"

namespace bornscope {
namespace {

/// That of a good instrument. Taking such data for exact would fit their noise.
constexpr double kAssumedNoise = 0.05;

/// What is left of a norm without a part that is orthogonal to the rest.
double without(double whole, double part) {
  return std::sqrt(std::max(whole * whole - part * part, 0.0));
}

Eigen::MatrixXcd symmetric_part(const Eigen::MatrixXcd& matrix) {
  return (matrix + matrix.transpose()) / 2;
}

}  // namespace

Channel::Channel(const ExaminedData& examined, std::optional<double> given_noise)
    : kappa(examined.field.kappa),
      kappa_radius(kappa * examined.diagnosis.region().radius),
      order(essential_order(kappa_radius)),
      noise_level(given_noise.value_or(examined.noise.value_or(kAssumedNoise))),
      noise_is_assumed(!given_noise && !examined.noise),
      coverage(examined.coverage),
      is_narrow(blames(examined.warnings, kBlamesAperture)),
      strength(examined.diagnosis.strength().norm) {
  const FarField& field = examined.field;
  const int modes = mode_count(order);
  const Sampling& sampling = sampling_.emplace(field, examined.diagnosis.region(), order);
  const double count = sampling.count();
  data = sampling.entries(field.values);
  norm = data.norm();
  equations = count;
  double asymmetry = 0;
  if (field.is_complete() && field.fewest_directions() >= modes) {
    // The antennas' waves are then orthonormal, so the adjoint is a projection.
    const Eigen::MatrixXcd t_matrix = sampling.adjoint(data);
    data = symmetric_part(t_matrix).reshaped();
    asymmetry = (t_matrix.reshaped() - data).norm();
    left_out = without(norm, data.norm());
    equations = modes * (modes + 1.0) / 2;
    sampling_.reset();
  }
  const double all_noise = norm * noise_level / std::hypot(1, noise_level);
  white_noise = all_noise * std::sqrt(equations / count);
  if (given_noise) return;
  foreign = norm * examined.foreign * std::sqrt(equations / count);
  // Errors that break reciprocity come with as many that keep it.
  if (asymmetry > kClearly * white_noise) foreign = without(asymmetry, white_noise);
  foreign_left_out_ = without(left_out, all_noise);
}

double Channel::tolerance(double model_error) const {
  // Foreign errors are larger than the part of them that shows.
  return std::hypot(std::sqrt(kSigmas / std::sqrt(equations)) * white_noise, kClearly * foreign,
                    model_error * data.norm());
}

double Channel::unexplained(double distance) const {
  if (norm == 0) return distance > 0 ? 1 : 0;
  return std::hypot(without(distance, white_noise), foreign_left_out_) / norm;
}

Eigen::VectorXcd Channel::apply(const Eigen::MatrixXcd& t_matrix) const {
  if (sampling_) return sampling_->apply(t_matrix);
  return t_matrix.reshaped();
}

Eigen::MatrixXcd Channel::adjoint(const Eigen::VectorXcd& entries) const {
  if (sampling_) return sampling_->adjoint(entries);
  return entries.reshaped(mode_count(order), mode_count(order));
}

Eigen::MatrixXcd Channel::explain(const Eigen::VectorXcd& entries) const {
  if (is_reduced()) return adjoint(entries);
  // Few iterations, so that what the antennas hardly see stays out.
  constexpr int kIterations = 8;
  const int modes = mode_count(order);
  LeastSquares solver({[&](const Eigen::VectorXcd& x) { return apply(x.reshaped(modes, modes)); },
                       [&](const Eigen::VectorXcd& y) -> Eigen::VectorXcd {
                         return symmetric_part(adjoint(y)).reshaped();
                       }},
                      entries);
  for (int k = 0; k < kIterations; ++k) solver.iterate();
  return solver.solution().reshaped(modes, modes);
}

}  // namespace bornscope
