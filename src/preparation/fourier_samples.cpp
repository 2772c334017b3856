#include "preparation/fourier_samples.h"

#include "numerics/error.h"

namespace bornscope {
namespace {

/// Near the origin each wave is taken for a plane one of this amplitude.
Eigen::VectorXcd amplitudes_at_origin(const Emitters& waves, double kappa) {
  Eigen::VectorXcd amplitudes(waves.count());
  for (int l = 0; l < waves.count(); ++l) {
    require(waves.are_plane() || !waves.positions.col(l).isZero(0),
            "An antenna stands at the origin, so it has no direction. Move the origin into the "
            "scatterer.");
    amplitudes[l] = waves.wave_at(l, Point::Zero(), kappa);
  }
  return amplitudes;
}

}  // namespace

FourierSamples fourier_samples(const FarField& field) {
  validate(field);
  const Emitters receivers = field.antennas().receiver_waves();
  const Emitters sources = field.antennas().source_waves();
  const Eigen::VectorXcd heard = amplitudes_at_origin(receivers, field.kappa);
  const Eigen::VectorXcd sent = amplitudes_at_origin(sources, field.kappa);
  FourierSamples samples{Eigen::Matrix2Xd(2, field.values.size()),
                         Eigen::VectorXcd(field.values.size())};
  Eigen::Index count = 0;
  for (int row = 0; row < receivers.count(); ++row) {
    for (int column = 0; column < sources.count(); ++column) {
      if (!field.has_entry(row, column)) continue;
      samples.points.col(count) =
          field.kappa * (-receivers.directions.col(row) - sources.directions.col(column));
      samples.values[count++] =
          field.values(row, column) / (field.kappa * field.kappa * heard[row] * sent[column]);
    }
  }
  samples.points.conservativeResize(2, count);
  samples.values.conservativeResize(count);
  return samples;
}

}  // namespace bornscope
