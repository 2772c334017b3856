#include "diagnostics/wild_entries.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "diagnostics/tolerances.h"
#include "model/findings.h"
#include "numerics/least_squares.h"
#include "numerics/median.h"

namespace bornscope {
namespace {

/// Times the mean size. Smaller errors do the picture no harm.
constexpr double kWildOverSize = 0.5;
/// Times the entry's own size: above noise that grows with the signal, but below a lost reading.
constexpr double kWildOverOwnSize = 0.85;
/// A fit that leaves less of the noise follows each entry, and so predicts none.
constexpr double kLeastNoiseLeft = 0.1;

/// What the orders past `band` about `center` make of these values.
Eigen::VectorXcd beyond_band(const Eigen::VectorXcd& values, FarField field, const Point& center,
                             int band) {
  field.values.reshaped() = values;
  Coefficients a = far_field_coefficients(field, center);
  a.assign_centred(a.centred(band));
  return values - far_field_of(a, field.kappa, center).values.reshaped();
}

/// Gives the entries at these places the values that leave least beyond the band.
void interpolate_entries(const Places& places, FarField& field, const Point& center, int band) {
  const auto beyond = [&](const Eigen::VectorXcd& x) {
    return beyond_band(x, field, center, band);
  };
  const auto apply = [&](const Eigen::VectorXcd& chosen) {
    Eigen::VectorXcd values = Eigen::VectorXcd::Zero(field.values.size());
    values(places) = chosen;
    return beyond(values);
  };
  // The map is a projection, and every residual lies in its range already.
  const auto adjoint = [&](const Eigen::VectorXcd& left) -> Eigen::VectorXcd {
    return left(places);
  };
  Eigen::Map<Eigen::VectorXcd> values(field.values.data(), field.values.size());
  values(places).setZero();
  LeastSquares solver({apply, adjoint}, -beyond(values));
  // Entries that lie apart hardly couple, and take two or three iterations.
  for (int k = 0; k < kMostWildRounds && solver.iterate(); ++k) {
  }
  values(places) = solver.solution();
}

}  // namespace

Places find_wild_entries(const Eigen::VectorXcd& entries, const Eigen::VectorXcd& residual,
                         double noise_left) {
  if (noise_left < kLeastNoiseLeft) return {};
  // The fit follows an entry by 1 - noise_left of its error. Without that entry it would miss by:
  const Eigen::VectorXcd errors = residual / noise_left;
  const Eigen::ArrayXd squares = errors.cwiseAbs2();
  std::vector<double> measured;
  std::copy_if(squares.begin(), squares.end(), std::back_inserter(measured),
               [](double square) { return square > 0; });
  if (measured.empty()) return {};
  const double mean_square =
      (entries - residual).squaredNorm() / static_cast<double>(measured.size());
  const double mean_noise = median(std::move(measured)) / std::numbers::ln2;  // If it is Gaussian.
  const double least =
      std::max({kSigmas * std::sqrt(mean_noise), kWildOverSize * std::sqrt(mean_square)});
  Places places;
  double largest = 0;
  for (Eigen::Index i = 0; i < errors.size(); ++i) {
    if (squares[i] <= least * least) continue;
    if (std::abs(errors[i]) <= kWildOverOwnSize * std::abs(entries[i] - errors[i])) continue;
    places.push_back(i);
    largest = std::max(largest, std::abs(errors[i]));
  }
  // A much smaller error than the largest may be no more than its echo in the fit.
  std::erase_if(places, [&](auto i) { return square(kClearly) * std::abs(errors[i]) < largest; });
  return places;
}

Places mend_wild_entries(FarField& field, Diagnosis& diagnosis) {
  const auto size = static_cast<double>(field.values.size());
  const Region region = diagnosis.region();
  Places places;
  int last_band = -1;
  for (int round = 0; round < kMostWildRounds; ++round) {
    // One wild entry looks like white noise of its own energy, so with less noise there is none.
    if (diagnosis.noise_level() * std::sqrt(size) < kWildOverSize && places.empty()) break;
    // A few wild entries fill the orders less evenly than noise does.
    const int band =
        diagnosis.shells().signal_band(kClearly * diagnosis.noise_variance(), kNegligibleShare);
    const double noise_left = 1 - std::pow(2.0 * band + 1, 2) / size;
    if (noise_left < kLeastNoiseLeft) break;
    const Eigen::VectorXcd values = field.values.reshaped();
    Eigen::VectorXcd residual = beyond_band(values, field, region.center, band);
    residual(places).setZero();
    const Places found = find_wild_entries(values, residual, noise_left);
    // As the wild entries go, more orders stand clear of the noise, and predict them better.
    if (found.empty() && (places.empty() || band <= last_band)) break;
    places.insert(places.end(), found.begin(), found.end());
    interpolate_entries(places, field, region.center, band);
    diagnosis = Diagnosis(field, region);
    last_band = band;
  }
  return places;
}

std::optional<Warning> mask_dead_antennas(FarField& field) {
  if (field.values.isZero(0)) return std::nullopt;
  Mask measured = field.measured;
  if (measured.size() == 0) measured.setOnes(field.values.rows(), field.values.cols());
  std::vector<std::string> names;
  const auto check = [&](auto values, auto mask, const char* kind, Eigen::Index index) {
    // A lone zero may be chance, or a self-pair that was left blank.
    if (!values.isZero(0) || (mask.array() != 0).count() < 2) return;
    mask.setZero();
    names.push_back(message(kind, static_cast<double>(index + 1)));
  };
  for (Eigen::Index i = 0; i < measured.rows(); ++i)
    check(field.values.row(i), measured.row(i), "receiver ", i);
  for (Eigen::Index i = 0; i < measured.cols(); ++i)
    check(field.values.col(i), measured.col(i), "source ", i);
  if (names.empty()) return std::nullopt;
  field.measured = std::move(measured);
  return finding(
      Code::kDeadAntennas,
      message("At kappa = ", field.kappa,
              ", some antennas give nothing but zeros, and are left out. Counted from 1: ",
              listed(names), "."),
      {{"count", names.size()}, {"kappa", field.kappa}});
}

std::optional<Warning> wild_entries_warning(Places places, const FarField& field) {
  if (places.empty()) return std::nullopt;
  std::sort(places.begin(), places.end());
  std::vector<std::string> names;
  for (const Eigen::Index place : places) {
    const auto [column, row] =
        std::div(static_cast<int>(place), static_cast<int>(field.values.rows()));
    names.push_back(message("(", row + 1, ", ", column + 1, ")"));
  }
  const auto [column, row] =
      std::div(static_cast<int>(places[0]), static_cast<int>(field.values.rows()));
  const auto count = static_cast<double>(places.size());
  return finding(
      Code::kWildEntries,
      message("At kappa = ", field.kappa, ", ",
              count == 1 ? "one entry is" : message(count, " entries are"),
              " far from what the others predict, and left out. As (receiver, source), counted "
              "from 1: ",
              listed(names), ". Check the measurement there."),
      {{"count", count}, {"kappa", field.kappa}, {"row", row + 1}, {"column", column + 1}});
}

}  // namespace bornscope
