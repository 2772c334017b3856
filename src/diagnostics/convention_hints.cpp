#include "diagnostics/convention_hints.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "diagnostics/tolerances.h"
#include "model/findings.h"
#include "numerics/products.h"
#include "preparation/coefficients.h"
#include "preparation/conventions.h"

namespace bornscope {
namespace {

/// The coefficients a[m, n] about the origin, for the ascending orders that both axes resolve.
Eigen::MatrixXcd operator_matrix(const FarField& field) {
  const Coefficients a = far_field_coefficients(field, Point::Zero());
  return a.centred(a.max_order());
}

/// Reciprocity says a[m, n] = (-1)^(m + n) a[-n, -m]. Its defect, for any turn of the incidence.
class Reciprocity {
 public:
  explicit Reciprocity(const Eigen::MatrixXcd& a)
      : last_(static_cast<int>(a.rows()) - 1), correlation_(Eigen::VectorXcd::Zero(2 * last_ + 1)) {
    for (int n = 0; n <= last_; ++n) {
      for (int m = 0; m <= last_; ++m) {
        correlation_[m + n] += sign_power(m + n) * a(m, n) * std::conj(a(last_ - n, last_ - m));
      }
    }
    correlation_ /= a.squaredNorm();
  }

  /// The relative defect if the first column's true angle is `turn`.
  [[nodiscard]] double defect(double turn) const {
    const Complex step = std::polar(1.0, turn);
    Complex sum = 0;
    for (int k = 2 * last_; k >= 0; --k) sum = times(sum, step) + correlation_[k];
    return std::sqrt(std::max(0.0, 2 - 2 * (sum * std::polar(1.0, -last_ * turn)).real()));
  }

  /// The turn with the least defect, in (-pi, pi], by a search that narrows in.
  [[nodiscard]] double best_turn() const {
    double best = 0;
    double least = defect(0);
    double reach = kPi;
    for (const int steps : {4 * last_, 30, 30}) {
      const double centre = best;
      for (int k = 1 - steps; k <= steps; ++k) {
        const double turn = centre + reach * k / steps;
        if (const double value = defect(turn); value < least) {
          least = value;
          best = turn;
        }
      }
      reach /= steps;
    }
    return best;
  }

 private:
  int last_;
  Eigen::VectorXcd correlation_;  ///< Summed over each m + n.
};

/// Whether a defect fell by more than noise could make it fall in a matrix of this size.
bool is_mended(double before, double after, Eigen::Index size) {
  // By chance the logarithm of the defect varies by about 1 / size. However large the matrix, a
  // cure must also remove a clear part of its energy.
  const double chance = std::exp(2 * kSigmas / static_cast<double>(size));
  return before > kCoarseError && before > std::max(chance, std::sqrt(kClearly)) * after;
}

/// Whether the last row and column lie closer to the first than neighbours do, at under half their
/// squared distance.
bool ends_meet(const Eigen::MatrixXcd& values) {
  const auto gap = [&](Eigen::Index a, Eigen::Index b, Eigen::Index c, Eigen::Index d) {
    return (values.row(a) - values.row(b)).squaredNorm() +
           (values.col(c) - values.col(d)).squaredNorm();
  };
  const auto row = values.rows() - 1;
  const auto column = values.cols() - 1;
  return gap(0, row, 0, column) <
         0.5 * std::min(gap(0, 1, 0, 1), gap(row, row - 1, column, column - 1));
}

std::string mended_text(double before, double after) {
  return message("the reciprocity defect falls from ", to_text(100 * before, 3), "% to ",
                 to_text(std::round(1000 * after) / 10, 3), "%");
}

std::optional<Warning> repeated_end_hint(const FarField& field, const Reciprocity& as_read) {
  const auto& values = field.values;
  if (!ends_meet(values)) return std::nullopt;
  const auto a = operator_matrix(to_canonical(field, {.repeated_end = true}));
  const Reciprocity trimmed(a);
  const double before = std::min(as_read.defect(0), as_read.defect(kPi));
  const double after = std::min(trimmed.defect(0), trimmed.defect(kPi));
  const bool is_copy = values.row(0).isApprox(values.row(values.rows() - 1), 1e-6) &&
                       values.col(0).isApprox(values.col(values.cols() - 1), 1e-6);
  if (!is_mended(before, after, a.rows()) && !(is_copy && after <= before + 1e-6)) {
    return std::nullopt;
  }
  return finding(Code::kLikelyRepeatedEnd,
                 "The last row and column repeat the first, as if the angles ran from 0 to 360 "
                 "degrees inclusive.");
}

std::optional<Warning> incidence_hint(const Reciprocity& reciprocity, Eigen::Index size) {
  const double before = reciprocity.defect(0);
  const double turn = reciprocity.best_turn();
  const double least = reciprocity.defect(turn);
  if (const double after = reciprocity.defect(kPi);
      is_mended(before, after, size) && !is_mended(after, least, size)) {
    return finding(Code::kLikelySourceIncidence,
                   message("The incidence angles seem to be off by 180 degrees, as if they gave "
                           "the source's position: turned, ",
                           mended_text(before, after), "."));
  }
  // The best of all turns has more chances to fit by luck than one turn has.
  if (!is_mended(before, kClearly * least, size)) return std::nullopt;
  const double degrees = std::round(turn * 180 / kPi * 100) / 100;
  return finding(Code::kLikelyAngleOffset,
                 message("The incidence angles seem to start ", degrees,
                         " degrees from the observation angles: turned by that, ",
                         mended_text(before, least), "."),
                 {{"degrees", degrees}});
}

}  // namespace

std::vector<Warning> convention_hints(const FarField& field, double noise) {
  const auto& values = field.values;
  if (!field.is_complete() || std::min(values.rows(), values.cols()) < kFewest) return {};
  const Eigen::MatrixXcd a = operator_matrix(field);
  if (!(a.squaredNorm() > 0)) return {};

  // The laws of energy can be tried only once the angles are right.
  if (auto hint = turning_arc_hint(field)) return {*hint};
  const Reciprocity reciprocity(a);
  if (auto hint = repeated_end_hint(field, reciprocity)) return {*hint};
  if (auto hint = incidence_hint(reciprocity, a.rows())) return {*hint};

  // White noise spreads evenly over the coefficients, and reciprocity bounds it from above.
  const auto entries = static_cast<double>(values.size());
  const double noise_norm = values.norm() * noise / std::hypot(1.0, noise);
  const double entry_noise =
      std::min(kTwoPi * noise_norm / entries,
               a.norm() * reciprocity.defect(0) / static_cast<double>(a.rows()));
  return energy_hints(field, a, entry_noise);
}

}  // namespace bornscope
