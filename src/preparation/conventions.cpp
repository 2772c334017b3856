#include "preparation/conventions.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "model/findings.h"
#include "model/limits.h"
#include "numerics/error.h"
#include "numerics/fft.h"

namespace bornscope {
namespace {

/// The antennas stay as they are: they are given by their roles, whichever way the matrix lies.
void transpose(FarField& field) {
  field.values.transposeInPlace();
  field.measured.transposeInPlace();
}

/// Row l becomes what was row `sources[l]`.
void take_rows(FarField& field, const std::vector<int>& sources) {
  field.values = field.values(sources, Eigen::all).eval();
  if (field.measured.size() > 0) field.measured = field.measured(sources, Eigen::all).eval();
}

/// Whether the Fourier series down the columns dies out, or sinks into a flat floor of noise.
bool rows_resolve(Eigen::MatrixXcd values) {
  constexpr double kDiedOut = 0.02;  // Shares of the strongest order's energy.
  constexpr double kHighestFloor = 0.5;
  constexpr double kFlat = 1.3;
  constexpr int kLeastWidthOfFloor = 4;
  fft_columns(values, FftDirection::kForward);
  const Eigen::VectorXd energy = values.rowwise().squaredNorm();
  const int count = static_cast<int>(energy.size());
  const int width = std::max(count / 16, 1);
  if (count < 4) return false;
  const auto mean_of_highest = [&](int orders) {
    return energy.segment((count + 1) / 2 - orders, 2 * orders).mean();
  };
  const double outer = mean_of_highest(width);
  return outer <= kDiedOut * energy.maxCoeff() ||
         (width >= kLeastWidthOfFloor && outer < kHighestFloor * energy.maxCoeff() &&
          mean_of_highest(2 * width) < kFlat * outer);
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

/// Brings the rows, the first of which lies at the angle `first`, to the angles 2 pi l / n, or else
/// notes in `placement` where they are.
void align_rows(FarField& field, Placement& placement, double first,
                const Conventions& conventions) {
  require(std::isfinite(first), "The first angle must be a finite number, not ", first, ".");
  if (!placement.is_even()) {
    placement.angles = first + (conventions.clockwise ? -1 : 1) * placement.angles.array();
    return;
  }
  const int count = static_cast<int>(field.values.rows()) - (conventions.repeated_end ? 1 : 0);
  if (count <= 0)
    throw InputError(
        finding(Code::kSingleDirectionRepeated, "A single direction cannot be repeated."));
  const double steps = std::remainder(first, kTwoPi) * count / kTwoPi;
  const int whole_steps = static_cast<int>(std::lround(steps));
  std::vector<int> sources(count);
  for (int l = 0; l < count; ++l) {
    sources[l] = wrap(conventions.clockwise ? whole_steps - l : l - whole_steps, count);
  }
  take_rows(field, sources);

  if (std::abs(steps - whole_steps) < 1e-9) return;
  const double offset = (steps - whole_steps) * kTwoPi / count;
  if (field.measured.size() == 0 && rows_resolve(field.values)) {
    interpolate_rows(field.values, offset);
  } else {
    placement.angles = even_angles(count).array() + offset;
  }
}

/// Moves entry (row, column) to the row `target(row, column)` of `rows`. The others are missing.
template <class Target>
void spread_rows(FarField& field, int rows, const Target& target) {
  Eigen::MatrixXcd values = Eigen::MatrixXcd::Zero(rows, field.values.cols());
  Mask measured = Mask::Zero(rows, values.cols());
  for (int column = 0; column < values.cols(); ++column) {
    for (int row = 0; row < field.values.rows(); ++row) {
      if (!field.has_entry(row, column)) continue;
      values(target(row, column), column) = field.values(row, column);
      measured(target(row, column), column) = 1;
    }
  }
  field.values = std::move(values);
  field.measured.resize(0, 0);
  field.keep_only(measured);
}

/// Makes room for the self-pairs in columns that are one entry short, and says whether they were.
bool reopen_self_pairs(FarField& field) {
  const auto& [angles, positions] = field.receiver_placement;
  const int rows = static_cast<int>(field.values.rows()) + 1;
  const int columns = static_cast<int>(field.values.cols());
  const bool is_short = field.receiver_placement.is_even()
                            ? rows % columns == 0 && (rows - 1) % columns != 0
                            : angles.size() + positions.cols() == rows;
  if (!is_short) return false;
  Antennas antennas = with_incidence_turned(field).antennas();
  if (field.source_placement.positions.size() > 0) antennas = field.antennas();
  antennas.receivers = rows;
  validate(antennas);
  const Eigen::VectorXi own = antennas.own_receivers();
  require(own.minCoeff() >= 0,
          "Each column is one entry short, but not every source stands in a receiver's place. "
          "Check the antennas' positions.");
  spread_rows(field, rows, [&](int row, int column) { return row < own[column] ? row : row + 1; });
  return true;
}

/// Gives each place at which a receiver of the turning arc ever stands a row of its own.
void unfold_arc(FarField& field, const Conventions& conventions) {
  const int count = static_cast<int>(field.values.rows());
  const double first = conventions.turning_arc->x();
  const double span = conventions.turning_arc->y() - first;
  const bool is_circle = std::abs(span) > kTwoPi - 1e-9;
  const double step =
      span / std::max(is_circle && !conventions.repeated_end ? count : count - 1, 1);
  const Eigen::Matrix2Xd directions = field.antennas().source_waves().directions;

  // Angles are counted in these parts of a turn, so that equal ones compare equal.
  constexpr std::int64_t kTicks = 360LL * 7 * 11 * 13 * 1600;
  const auto ticks_of = [&](int row, int column) {
    const double angle = std::atan2(-directions(1, column), -directions(0, column)) +
                         (conventions.clockwise ? -1 : 1) * (first + row * step);
    return (std::llround(angle / kTwoPi * kTicks) % kTicks + kTicks) % kTicks;
  };
  std::map<std::int64_t, int> rows;
  for (int column = 0; column < directions.cols(); ++column) {
    for (int row = 0; row < count; ++row) rows[ticks_of(row, column)] = 0;
    require(rows.size() <= kMaxDirections, "As the arc turns, its receivers stand at more than ",
            kMaxDirections, " different angles, which is the limit. Save fewer views.");
  }
  Eigen::VectorXd angles(rows.size());
  int next = 0;
  for (auto& [ticks, row] : rows)
    angles[row = next++] = kTwoPi * static_cast<double>(ticks) / kTicks;
  spread_rows(field, next, [&](int row, int column) { return rows[ticks_of(row, column)]; });
  const bool is_even = (angles - even_angles(next)).isZero(kTwoPi / kTicks);
  field.receiver_placement = {.angles = is_even ? Eigen::VectorXd() : angles};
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
  if (conventions.transposed) transpose(field);
  const bool was_short = !conventions.self_pairs && reopen_self_pairs(field);
  const bool is_by_position = conventions.incidence_is_source || was_short;
  transpose(field);
  align_rows(field, field.source_placement,
             conventions.first_incidence + (is_by_position ? kPi : 0), conventions);
  transpose(field);
  if (conventions.turning_arc) {
    unfold_arc(field, conventions);
  } else {
    align_rows(field, field.receiver_placement, conventions.first_observation, conventions);
  }
  if (!conventions.self_pairs) {
    validate(field.antennas());
    field.keep_only(field.antennas().all_but_self_pairs());
  }

  if (conventions.scale != 1.0) field.values /= conventions.scale;
  // With the other time factor the normalisation is conjugated too, so this order is the right one.
  if (conventions.conjugated) field.values = field.values.conjugate();
  const int incidences = static_cast<int>(field.values.cols());
  field.values *= 1.0 / normalisation_factor(conventions.normalisation, field.kappa, incidences);
  validate(field);
  return field;
}

}  // namespace bornscope
