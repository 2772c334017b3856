#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <optional>

#include "diagnostics/convention_hints.h"
#include "diagnostics/optical_theorem.h"
#include "diagnostics/tolerances.h"
#include "model/findings.h"
#include "preparation/conventions.h"

namespace bornscope {
namespace {

constexpr int kMostModes = 48;  // Enough to tell the readings apart, and cheap.

/// The block of F and of F* F on the strongest modes, of those with more signal than noise.
struct StrongModes {
  Eigen::MatrixXcd f;
  Eigen::MatrixXcd gram;
  double entry_noise = 0;
};

StrongModes strongest_block(const Eigen::MatrixXcd& matrix, double entry_noise) {
  const Eigen::VectorXd energy = matrix.colwise().squaredNorm();
  const double noise_energy = std::pow(entry_noise, 2) * static_cast<double>(energy.size());
  std::vector<int> modes(energy.size());
  std::iota(modes.begin(), modes.end(), 0);
  std::stable_sort(modes.begin(), modes.end(), [&](int a, int b) { return energy[a] > energy[b]; });
  const int above_noise = static_cast<int>((energy.array() > 2 * noise_energy).count());
  modes.resize(std::min(above_noise, kMostModes));

  const Eigen::MatrixXcd columns = matrix(Eigen::all, modes);
  Eigen::MatrixXcd gram = columns.adjoint().lazyProduct(columns);
  gram.diagonal().array() -= noise_energy;
  return {columns(modes, Eigen::all), gram, entry_noise};
}

/// Whether a Hermitian matrix is positive definite: whether elimination meets only positive pivots.
/// Eigen's factorisation would add much to the size of the module.
bool is_positive(Eigen::MatrixXcd matrix) {
  for (Eigen::Index k = 0; k < matrix.rows(); ++k) {
    const double pivot = matrix(k, k).real();
    if (!(pivot > 0)) return false;
    const Eigen::VectorXcd column = matrix.col(k);
    matrix -= column.lazyProduct(column.adjoint() / pivot);
  }
  return true;
}

/// One way to read the data: conjugate or not, then divide by a normalisation's factor.
struct Reading {
  bool conjugated = false;
  Complex factor = 1;
  std::optional<Code> code{};  ///< Of the normalisation, if it is another one.

  [[nodiscard]] StrongModes apply(const StrongModes& block) const {
    StrongModes read = block;
    if (conjugated) read = {block.f.conjugate(), block.gram.conjugate(), block.entry_noise};
    return {read.f / factor, read.gram / std::norm(factor), block.entry_noise / std::abs(factor)};
  }
};

std::vector<Reading> other_readings(const FarField& field) {
  const std::array<std::pair<Normalisation, Code>, 3> names{{
      {Normalisation::kColtonKress, Code::kLikelyColtonKress},
      {Normalisation::kWeighted, Code::kLikelyWeighted},
      {Normalisation::kColtonKressWeighted, Code::kLikelyColtonKressWeighted},
  }};
  std::vector<Reading> readings;
  for (const auto& [normalisation, code] : names) {
    const Complex factor =
        normalisation_factor(normalisation, field.kappa, static_cast<int>(field.values.cols()));
    readings.push_back({false, factor, code});
    readings.push_back({true, factor, code});
    readings.push_back({false, 1.0 / factor, Code::kLikelyPaper});
  }
  // Where several fit, the commonest comes first: Colton and Kress's, then the time factor alone.
  readings.insert(readings.begin() + 1, {true, 1});
  return readings;
}

/// The optical theorem's residual, over the distance of F from the complex multiples of Hermitian
/// matrices. Born data of one material and point-like scatterers give such a multiple, and for them
/// absorption can mimic any normalisation. Their distance is near zero, so no reading fits them.
double optical_misfit(const StrongModes& block) {
  const Complex trace_of_square = block.f.cwiseProduct(block.f.transpose()).sum();
  const double squared_distance =
      std::max(0.0, block.f.squaredNorm() - std::abs(trace_of_square)) / 2;
  const double residual = (imaginary_part(block.f) - block.gram / (8 * kPi)).norm();
  // The second term keeps rounding alone from being a perfect fit.
  return (residual + square(kFineError) * block.f.norm()) / std::sqrt(squared_distance);
}

bool is_passive(const StrongModes& block) {
  // Noise alone has eigenvalues down to about -sqrt(2 size) times that of an entry.
  const auto size = static_cast<double>(block.f.rows());
  const double slack =
      kCoarseError * block.f.norm() + 3 * block.entry_noise * (std::sqrt(size) + 1);
  Eigen::MatrixXcd absorbed = imaginary_part(block.f);
  absorbed.diagonal().array() += slack;
  return is_positive(absorbed);
}

bool is_hermitian(const StrongModes& block) {
  const double noise = block.entry_noise * static_cast<double>(block.f.rows());
  // A wrong phase of pi / 4 would leave 0.7 of the norm.
  return imaginary_part(block.f).norm() < noise + kSigmas * kCoarseError * block.f.norm();
}

std::vector<Warning> hints_for(const Reading& reading, const std::string& evidence) {
  std::vector<Warning> hints;
  // Conjugating and negating both turn Im F into -Im F, and keep F* F. No law tells them apart.
  if (reading.conjugated && !reading.code) {
    hints.push_back(finding(
        Code::kLikelyTimeFactor,
        message("Two readings fit, and the data cannot tell them apart: ", evidence,
                " once they are conjugated, or once they are negated. The other time factor turns "
                "the picture by 180 degrees about the origin. The opposite sign keeps it in place, "
                "and changes the sign of the contrast. Check which your program uses."),
        {{"mayBeNegated", 1}}));
  } else if (reading.conjugated) {
    hints.push_back(
        finding(Code::kLikelyTimeFactor,
                message("The data seem to have the other time factor, which turns the picture "
                        "by 180 degrees: ",
                        evidence, " once they are conjugated.")));
  }
  if (reading.code) {
    hints.push_back(finding(*reading.code, message("The data seem to have another normalisation: ",
                                                   evidence, " once they are rescaled.")));
  }
  return hints;
}

/// Far away, |(i/4) H_0(kappa r)|^2 is 1 / (8 pi kappa r). A raw field has that factor for its
/// receivers, and again for its sources if they are no plane waves.
Warning scale_hint(Complex factor, double kappa) {
  const double size = std::abs(factor);
  const double receivers = 1 / (8 * kPi * kappa * size * size);
  const double ring = 1 / (8 * kPi * kappa * size);
  const auto rough = [](double length) { return std::strtod(to_text(length, 1).c_str(), nullptr); };
  Warning hint =
      finding(Code::kLikelyScale,
              message("The data obey the optical theorem only once they are divided by a complex "
                      "factor of size ",
                      to_text(size, 2),
                      ". These readings fit. The source's strength is unknown: finding it changes "
                      "the picture's values, but not its place."),
              {{"re", factor.real()}, {"im", factor.imag()}});
  if (kappa * receivers > kTwoPi) {  // No nearer than a wavelength.
    hint.message += message(
        " Or they are the raw scattered field of plane waves, at a distance of "
        "about ",
        rough(receivers));
    if (kappa * ring > kTwoPi)
      hint.message += message(", or of a ring of line sources at about ", rough(ring));
    hint.message += ": the exact distance then gives the right values, and sharper edges.";
  }
  hint.message +=
      " Each also fits with the other time factor, which turns the picture by 180 degrees and "
      "changes its sign.";
  return hint;
}

}  // namespace

std::vector<Warning> energy_hints(const FarField& field, const Eigen::MatrixXcd& matrix,
                                  double entry_noise) {
  const StrongModes block = strongest_block(matrix, entry_noise);
  if (block.f.rows() < 2) return {};
  const std::vector<Reading> readings = other_readings(field);

  constexpr double kClearFit = 0.25;  // A reading must be below this, and four times better.
  double least = kClearFit * std::min(1.0, optical_misfit(block));
  std::optional<Reading> best;
  for (const Reading& reading : readings) {
    if (const double misfit = optical_misfit(reading.apply(block)); misfit < least) {
      least = misfit;
      best = reading;
    }
  }
  // A factor that is free to choose always fits a little better than a named one. Absorption can
  // mimic one, but neither exactly nor of a very different size.
  constexpr double kLeastRatio = 5;
  const Complex factor = scale_by_optical_theorem(block.f, block.gram).factor;
  const double misfit = optical_misfit(Reading{false, factor}.apply(block));
  const bool fits = misfit < (best ? least / 2 - kCoarseError : least);
  std::vector<Warning> unknown_factor{scale_hint(factor, field.kappa)};
  if (fits && std::abs(std::log(std::abs(factor))) > std::log(kLeastRatio)) return unknown_factor;
  if (best) return hints_for(*best, "they obey the optical theorem only");
  if (is_passive(block)) {
    const bool is_sure = fits && misfit < kCoarseError && std::abs(factor - 1.0) > kClearFit;
    return is_sure ? unknown_factor : std::vector<Warning>();
  }

  // Born data show the phase of a normalisation, but not its size.
  for (const Reading& reading : readings) {
    const StrongModes read = reading.apply(block);
    const bool is_plausible =
        !reading.code || (reading.code == Code::kLikelyColtonKress && is_hermitian(read));
    if (is_plausible && is_passive(read)) return hints_for(reading, "they stop creating energy");
  }
  if (fits) return unknown_factor;
  return {finding(
      Code::kNotPassive,
      "The data create energy, which no scatterer does. Check their time factor, their "
      "normalisation and the meaning of their incidence angles against the program that made "
      "them, and that the directions resolve the scatterer.")};
}

}  // namespace bornscope
