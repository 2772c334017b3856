#include "preparation/fourier_samples.h"

namespace bornscope {

FourierSamples fourier_samples(const FarField& field) {
  validate(field);
  const Eigen::Matrix2Xd observations = unit_directions(static_cast<int>(field.values.rows()));
  const Eigen::Matrix2Xd incidences = unit_directions(static_cast<int>(field.values.cols()));
  FourierSamples samples{Eigen::Matrix2Xd(2, field.values.size()),
                         Eigen::VectorXcd(field.values.size())};
  Eigen::Index count = 0;
  for (int row = 0; row < observations.cols(); ++row) {
    for (int column = 0; column < incidences.cols(); ++column) {
      if (field.measured.size() > 0 && field.measured(row, column) == 0) continue;
      samples.points.col(count) = field.kappa * (observations.col(row) - incidences.col(column));
      samples.values[count++] = field.values(row, column) / (field.kappa * field.kappa);
    }
  }
  samples.points.conservativeResize(2, count);
  samples.values.conservativeResize(count);
  return samples;
}

}  // namespace bornscope
