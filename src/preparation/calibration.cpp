#include "preparation/calibration.h"

#include "model/findings.h"

#include <cmath>
#include <utility>

namespace bornscope {
namespace {

/// The cosine of the angle, seen from the origin, within which a receiver is opposite a source.
constexpr double kOpposite = 0.75;

/// The field of ideal sources at the receivers, and zero for self-pairs and missing entries.
Eigen::MatrixXcd ideal_incident(const FarField& field) {
  validate(field);
  const Antennas antennas = field.antennas();
  const Emitters receivers = antennas.receiver_waves();
  require(!receivers.are_plane(),
          "A total or incident field exists only at a finite distance. Say where the receivers "
          "stand.");
  Emitters sources = antennas.source_waves();
  if (!sources.are_plane()) sources.divisor = -4.0 * kI;
  const Eigen::VectorXi own = antennas.own_receivers();
  return Eigen::MatrixXcd::NullaryExpr(
      antennas.receivers, antennas.sources, [&](Eigen::Index row, Eigen::Index column) {
        const bool is_self_pair = !sources.are_plane() && own[column] == row;
        if (is_self_pair || !field.has_entry(row, column)) return Complex();
        return sources.wave_at(static_cast<int>(column), receivers.positions.col(row), field.kappa);
      });
}

/// The factor by which one source's field exceeds the ideal one. None if it cannot be told.
std::optional<Complex> source_gain(const Eigen::VectorXcd& incident, const Eigen::VectorXcd& ideal,
                                   const Eigen::VectorXd& cosines) {
  constexpr double kMostMisfit = 0.1;  // A horn's beam is far from a line source's.
  const Complex overall = ideal.dot(incident) / ideal.squaredNorm();
  if ((incident - overall * ideal).norm() < kMostMisfit * incident.norm()) return overall;
  Eigen::Index opposite = 0;
  if ((ideal.array() != 0.0).select(cosines.array(), -1).maxCoeff(&opposite) < kOpposite) return {};
  return incident[opposite] / ideal[opposite];
}

/// From 0 to 1: how well the phases follow those of ideal sources, near the forward direction or
/// away from it, if there are receivers there. A horn's phase follows them only forwards.
double agreement_with_ideal(const FarField& incident, bool forwards = true) {
  const Eigen::ArrayXXcd products =
      ideal_incident(incident).conjugate().cwiseProduct(incident.values).array().sign();
  const Eigen::ArrayXXcd forward =
      ((incident.antennas().scattering_cosines().array() > kOpposite).cast<int>() ==
       static_cast<int>(forwards))
          .select(products, 0);
  const bool are_enough = forward.abs().colwise().sum().minCoeff() > 2;
  const Eigen::ArrayXXcd& chosen = are_enough ? forward : products;
  return chosen.isZero(0) ? 1 : chosen.colwise().sum().abs().sum() / chosen.abs().sum();
}

}  // namespace

Complex scattered_factor(const Antennas& antennas) {
  Complex factor = 1;
  for (const Emitters& side : {antennas.source_waves(), antennas.receiver_waves()}) {
    if (!side.are_plane()) factor *= -4.0 * kI / side.divisor;
  }
  return factor;
}

FarField from_scattered(FarField scattered) {
  validate(scattered);
  const Antennas antennas = scattered.antennas();
  scattered.values *= scattered_factor(antennas);
  if (antennas.own_receivers().maxCoeff() >= 0 && antennas.receivers > 1) {
    const Mask others = antennas.all_but_self_pairs();
    const bool are_blank = (others.array() != 0 || scattered.values.array() == 0.0).all();
    if (are_blank && !scattered.values.isZero(0)) scattered.keep_only(others);
  }
  validate(scattered);
  return scattered;
}

FarField from_total(FarField total) {
  const Eigen::MatrixXcd ideal = ideal_incident(total);
  total.values -= ideal;
  total.keep_only((ideal.array() != 0.0).cast<std::uint8_t>());
  return from_scattered(std::move(total));
}

FarField calibrate(FarField total, const Eigen::MatrixXcd& incident) {
  require(incident.rows() == total.values.rows() && incident.cols() == total.values.cols(),
          "The total and the incident field must have the same size.");
  const Eigen::MatrixXcd ideal = (incident.array() != 0.0).select(ideal_incident(total), 0);
  const Eigen::MatrixXd cosines = total.antennas().scattering_cosines();
  total.values -= incident;
  for (int source = 0; source < ideal.cols(); ++source) {
    if (total.measured.size() > 0 && total.measured.col(source).isZero()) continue;
    const Eigen::VectorXcd known =
        (ideal.col(source).array() != 0.0).select(incident.col(source), 0);
    const auto gain = source_gain(known, ideal.col(source), cosines.col(source));
    require(gain.has_value(), "The incident field of source ", source + 1,
            " is not that of a line source, and is missing or zero opposite to it, so that view "
            "cannot be calibrated. Restore those entries, and check where the antennas stand.");
    total.values.col(source) /= *gain;
  }
  total.keep_only((ideal.array() != 0.0).cast<std::uint8_t>());
  return from_scattered(std::move(total));
}

Eigen::MatrixXcd antenna_gains(const Eigen::MatrixXcd& data, const Eigen::MatrixXcd& model) {
  constexpr int kRounds = 20;  // Of least squares for one side, with the other held.
  const Eigen::MatrixXcd overlap = model.conjugate().cwiseProduct(data);
  const Eigen::MatrixXd energy = model.cwiseAbs2();
  const auto fitted = [](const auto& overlaps, const auto& energies,
                         const Eigen::VectorXcd& other) -> Eigen::VectorXcd {
    const Eigen::ArrayXcd gains = overlaps.lazyProduct(other.conjugate()).array() /
                                  energies.lazyProduct(other.cwiseAbs2()).array();
    return (gains.abs() > 0).select(gains, 1);  // An antenna without entries has 0 / 0.
  };
  Eigen::VectorXcd receivers;
  Eigen::VectorXcd sources = Eigen::VectorXcd::Ones(data.cols());
  for (int round = 0; round < kRounds; ++round) {
    receivers = fitted(overlap, energy, sources);
    sources = fitted(overlap.transpose(), energy.transpose(), receivers);
  }
  const Eigen::MatrixXcd gains = receivers.lazyProduct(sources.transpose());
  // A common phase counts only as far as the antennas' own phases scatter.
  const double phase = std::arg(gains.array().sign().sum());
  const double scatter = std::sqrt((gains * std::polar(1.0, -phase)).array().arg().square().mean());
  return gains / std::polar(std::exp(gains.array().abs().log().mean()),
                            std::abs(phase) < scatter ? 0 : phase);
}

std::optional<Warning> check_incident(const FarField& incident) {
  constexpr double kGood = 0.9;  // Phases that are off by about 25 degrees.
  const double as_read = agreement_with_ideal(incident);
  if (as_read < kGood && agreement_with_ideal(incident, false) >= kGood) {
    return finding(Code::kReferenceNotEmpty,
                   message("At kappa = ", incident.kappa,
                           ", the incident field is that of these sources except opposite to them, "
                           "where it shows the shadow of a body. So the reference is no empty "
                           "background, as Bornscope "
                           "assumes. Record it with nothing between the antennas."));
  }
  const auto explains = [&](const FarField& other) {
    return 1 - agreement_with_ideal(other) < std::min(1 - kGood, (1 - as_read) / 4 - 1e-6);
  };
  FarField conjugated = incident;
  conjugated.values = incident.values.conjugate();
  if (explains(conjugated)) {
    return finding(Code::kLikelyTimeFactor,
                   "The incident field runs towards its sources, so it has the other time factor.");
  }
  if (explains(with_incidence_turned(incident))) {
    return finding(Code::kLikelySourceIncidence,
                   "The incident field comes from the opposite side, so the incidence angles are "
                   "off by 180 degrees.");
  }
  if (as_read >= kGood) return std::nullopt;
  return finding(Code::kIncidentMismatch,
                 message("At kappa = ", incident.kappa,
                         ", the incident field's phases are not those of sources in these places, "
                         "so the calibration is doubtful. Check kappa, the distances, the angles "
                         "and the time factor."));
}

std::optional<Warning> check_total(const FarField& total) {
  constexpr double kMostScattered = 0.7;  // Of the incident field, over all receivers.
  const Eigen::MatrixXcd ideal = ideal_incident(total);
  const Eigen::MatrixXcd rest = (ideal.array() != 0.0).select(total.values - ideal, 0);
  if (rest.norm() <= kMostScattered * ideal.norm()) return std::nullopt;
  return finding(Code::kIncidentMismatch,
                 message("At kappa = ", total.kappa,
                         ", the total field is far from the incident field of ideal sources in "
                         "these places. Give the measured incident field, or check the scale, "
                         "kappa, the distances, the angles and the time factor."));
}

}  // namespace bornscope
