#include "preparation/conventions.h"

#include <cmath>
#include <vector>

#include "numerics/error.h"
#include "numerics/fft.h"

namespace bornscope {
namespace {

void transpose(FarField& field) {
  field.values.transposeInPlace();
  field.measured.transposeInPlace();
}

/// Row l becomes what was row `sources[l]`.
void take_rows(FarField& field, const std::vector<int>& sources) {
  field.values = field.values(sources, Eigen::all).eval();
  if (field.measured.size() > 0) field.measured = field.measured(sources, Eigen::all).eval();
}

/// Turns samples at the angles `offset` + 2 pi l / n into samples at 2 pi l / n.
void interpolate_rows(Eigen::MatrixXcd& values, double offset) {
  const int count = static_cast<int>(values.rows());
  fft_columns(values, FftDirection::kForward);
  for (int row = 0; row < count; ++row) {
    const int order = 2 * row < count ? row : row - count;
    values.row(row) *= std::polar(1.0 / count, -order * offset);
  }
  fft_columns(values, FftDirection::kInverse);
}

/// Brings the rows, the first of which lies at the angle `first`, to the angles 2 pi l / n.
void align_rows(FarField& field, double first, const Conventions& conventions) {
  require(std::isfinite(first), "The first angle must be a finite number, not ", first, ".");
  const int count = static_cast<int>(field.values.rows()) - (conventions.repeated_end ? 1 : 0);
  if (count <= 0)
    throw InputError(
        Warning{"single-direction-repeated", "A single direction cannot be repeated."});
  const double steps = std::remainder(first, kTwoPi) * count / kTwoPi;
  const int whole_steps = static_cast<int>(std::lround(steps));
  std::vector<int> sources(count);
  for (int l = 0; l < count; ++l) {
    sources[l] = wrap(conventions.clockwise ? whole_steps - l : l - whole_steps, count);
  }
  take_rows(field, sources);

  if (std::abs(steps - whole_steps) < 1e-9) return;
  require(field.measured.size() == 0, "Data with missing entries cannot be turned by ",
          first * 180 / kPi, " degrees, which is no multiple of their step of ", 360.0 / count,
          " degrees. Save them as a long table with the true angles.");
  interpolate_rows(field.values, (steps - whole_steps) * kTwoPi / count);
}

}  // namespace

Complex normalisation_factor(Normalisation normalisation, double kappa, int incidences) {
  const double weight = kTwoPi / incidences;
  const Complex colton_kress = std::polar(1 / std::sqrt(8 * kPi * kappa), kPi / 4);
  if (normalisation == Normalisation::kWeighted) return weight;
  if (normalisation == Normalisation::kColtonKress) return colton_kress;
  if (normalisation == Normalisation::kColtonKressWeighted) return weight * colton_kress;
  return 1;
}

FarField to_canonical(FarField field, const Conventions& conventions) {
  validate_kappa(field.kappa);
  if (!conventions.transposed) transpose(field);
  align_rows(field, conventions.first_incidence + (conventions.incidence_is_source ? kPi : 0),
             conventions);
  transpose(field);
  align_rows(field, conventions.first_observation, conventions);

  // With the other time factor the normalisation is conjugated too, so this order is the right one.
  if (conventions.conjugated) field.values = field.values.conjugate();
  const int incidences = static_cast<int>(field.values.cols());
  field.values *= 1.0 / normalisation_factor(conventions.normalisation, field.kappa, incidences);
  validate(field);
  return field;
}

}  // namespace bornscope
