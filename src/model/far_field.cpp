#include "model/far_field.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "model/findings.h"
#include "model/limits.h"
#include "numerics/error.h"

namespace bornscope {

Antennas FarField::antennas() const {
  return {.kappa = kappa,
          .receivers = static_cast<int>(values.rows()),
          .sources = static_cast<int>(values.cols()),
          .receiver_distance = receiver_distance,
          .source_distance = source_distance,
          .receiver_placement = receiver_placement,
          .source_placement = source_placement};
}

void FarField::keep_only(const Mask& mask) {
  if ((mask.array() != 0).all()) return;
  if (measured.size() == 0) measured.setOnes(values.rows(), values.cols());
  measured = (mask.array() != 0).select(measured, 0);
  values = (mask.array() != 0).select(values, 0);
}

FarField with_incidence_turned(FarField field) {
  auto& [angles, positions] = field.source_placement;
  if (field.source_placement.is_even()) angles = even_angles(static_cast<int>(field.values.cols()));
  angles.array() += kPi;
  positions = -positions;
  return field;
}

Eigen::MatrixXcd white_noise_like(const Eigen::MatrixXcd& values) {
  std::minstd_rand random;
  return values.unaryExpr(
      [&](Complex /*value*/) { return i_power(static_cast<int>(random() >> 8)); });
}

int directions_needed(double kappa_radius) {
  // The slack keeps 0.1 * 300 from being rounded up to 31.
  return 2 * static_cast<int>(std::ceil(std::min(kappa_radius, 1e8) * (1 - 1e-12))) + 2;
}

void validate_kappa(double kappa) {
  require(std::isfinite(kappa) && kappa > 0, "The wave number kappa must be positive, not ", kappa,
          ".");
}

void validate_noise_level(double level) {
  require(std::isfinite(level) && level >= 0, "The noise level must not be negative, but is ",
          level, ".");
}

void validate_kappa_radius(double kappa_radius) {
  constexpr double kLeast = 1e-6;  // Anything smaller is surely a slip of units.
  if (!(kappa_radius <= kMaxKappaRadius)) {
    throw InputError(finding(Code::kRoiTooLarge,
                             message("kappa * R = ", kappa_radius, " is past the limit of ",
                                     kMaxKappaRadius, ". Lower kappa or shrink the region.")));
  }
  require(kappa_radius >= kLeast, "kappa * R = ", kappa_radius, " is below the limit of ", kLeast,
          ". Check that kappa and the region use the same unit of length.");
}

void validate(const FarField& field) {
  validate_kappa(field.kappa);
  const auto& values = field.values;
  require(values.size() > 0 && std::max(values.rows(), values.cols()) <= kMaxDirections,
          "The far field has ", values.rows(), " x ", values.cols(), " entries, but 1 to ",
          kMaxDirections, " directions are supported.");
  require(field.measured.size() == 0 ||
              (field.measured.rows() == values.rows() && field.measured.cols() == values.cols()),
          "The mask of measured entries must have the size of the far field.");
  require(field.noise_sample.size() == 0 || field.noise_sample.size() == values.size(),
          "The sample of noise must have the size of the far field.");
  validate(field.antennas());
  for (int column = 0; column < values.cols(); ++column) {
    for (int row = 0; row < values.rows(); ++row) {
      const Complex value = values(row, column);
      const double size = std::abs(value.real()) + std::abs(value.imag());
      require(size < kMaxValue, "The far field is ", std::isnan(size) ? "NaN" : "infinite or huge",
              " in row ", row + 1, ", column ", column + 1, " (counting from 1). Mend that entry.");
    }
  }
}

}  // namespace bornscope
