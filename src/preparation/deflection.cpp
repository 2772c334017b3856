#include "preparation/deflection.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/lu.h"

namespace bornscope {
namespace {

/// With `rim` more orders at each end, all zero.
Eigen::MatrixXcd padded(const Eigen::MatrixXcd& matrix, int rim) {
  const Eigen::Index size = matrix.rows();
  Eigen::MatrixXcd larger = Eigen::MatrixXcd::Zero(size + 2 * rim, size + 2 * rim);
  larger.block(rim, rim, size, size) = matrix;
  return larger;
}

/// [P, X] for the P that adds `shift`, 1 or -1, to the order. It reaches one order further than X.
Eigen::MatrixXcd commutator(const Eigen::MatrixXcd& x, int shift) {
  const Eigen::Index size = x.rows() + 2;
  const Eigen::MatrixXcd wide = padded(x, 2);
  return wide.block(1 - shift, 1, size, size) - wide.block(1, 1 + shift, size, size);
}

/// The L whose commutators with the two shifts come closest to these. Both give the steps of L
/// along a diagonal. L vanishes beyond both its ends, so the steps must add up to zero.
Eigen::MatrixXcd sum_along_diagonals(const Eigen::MatrixXcd& up, const Eigen::MatrixXcd& down) {
  const Eigen::Index size = up.rows() - 2;
  const Eigen::MatrixXcd steps =
      (down.topRightCorner(size + 1, size + 1) - up.bottomLeftCorner(size + 1, size + 1)) / 2;
  Eigen::MatrixXcd sums(size, size);
  for (Eigen::Index j = 1 - size; j < size; ++j) {
    const Complex mean = steps.diagonal(j).mean();
    Complex sum = 0;
    for (Eigen::Index k = 0; k < size - std::abs(j); ++k) {
      sum += steps.diagonal(j)[k] - mean;
      sums.diagonal(j)[k] = sum;
    }
  }
  return sums;
}

/// The logarithm from S^-1 P S - P = S^-1 [P, S], which compares the waves where they enter.
Eigen::MatrixXcd entering_logarithm(const Eigen::MatrixXcd& change,
                                    const Eigen::MatrixXcd& inverse) {
  Eigen::MatrixXcd wide = padded(inverse, 1);
  wide(0, 0) = wide(wide.rows() - 1, wide.rows() - 1) = 1;
  return sum_along_diagonals(product(wide, commutator(change, 1)),
                             product(wide, commutator(change, -1)));
}

Eigen::MatrixXcd plus_identity(Eigen::MatrixXcd matrix) {
  matrix.diagonal().array() += 1;
  return matrix;
}

/// Exchanges sources and receivers: X[m, n] becomes (-1)^(m + n) X[-n, -m].
Eigen::MatrixXcd reciprocal(const Eigen::MatrixXcd& matrix) {
  const Eigen::VectorXd signs = Eigen::VectorXd::NullaryExpr(
      matrix.rows(), [](Eigen::Index m) { return sign_power(static_cast<int>(m)); });
  return signs.asDiagonal() * matrix.reverse().transpose() * signs.asDiagonal();
}

/// Each commutator multiplies a wave's part in L by its change of direction, which is 2 at most.
void measure_turns(const Eigen::MatrixXcd& logarithm, double entry_variance, Linearised& result) {
  // First and second differences of white noise have 2 and 6 times its variance.
  const double noise = entry_variance * static_cast<double>(logarithm.size());
  const Eigen::MatrixXcd once = commutator(logarithm, 1);
  const double first = once.squaredNorm() - 2 * noise;
  const double second = commutator(once, 1).squaredNorm() - 6 * noise;
  if (first <= 0) return;
  result.coarse_turn = std::sqrt(first / logarithm.squaredNorm());
  result.fine_turn = std::sqrt(std::clamp(second / first, 0.0, 4.0));
}

}  // namespace

Eigen::MatrixXcd damped_inverse(const Eigen::MatrixXcd& s, double damping) {
  Eigen::MatrixXcd inverse = s.adjoint();
  Eigen::MatrixXcd gram = product(inverse, s);
  gram.diagonal().array() += damping;
  Lu<Complex>(std::move(gram)).solve(inverse);
  return inverse * (1 + damping);
}

double deflection_norm(const Eigen::MatrixXcd& change) {
  return std::sqrt((commutator(change, 1).squaredNorm() + commutator(change, -1).squaredNorm()) /
                   2);
}

Eigen::MatrixXcd deflection_logarithm(const Eigen::MatrixXcd& change, double damping) {
  const Eigen::MatrixXcd inverse = damped_inverse(plus_identity(change), damping);
  // The other half, P - S P S^-1, is the same with sources and receivers exchanged.
  return (entering_logarithm(change, inverse) +
          reciprocal(entering_logarithm(reciprocal(change), reciprocal(inverse)))) /
         2;
}

Linearised linearise(const Coefficients& a, int order, double noise_variance) {
  constexpr Complex kToChange{0, 1 / (4 * kPi)};
  const Eigen::MatrixXcd given = a.centred(order) * kToChange;
  const Eigen::MatrixXcd change = (given + reciprocal(given)) / 2;

  // A wave that comes out weaker than the noise tells nothing of its deflection. Noise of the
  // variance v in each entry of an n x n matrix has the spectral norm 2 sqrt(n v).
  constexpr double kLeastDamping = 2e-3;  // For the errors of data that have no noise.
  constexpr double kNoiseMargin = 2;
  const double entry_variance = std::norm(kToChange) * noise_variance / 2;
  const double noise_norm = 2 * std::sqrt(static_cast<double>(change.rows()) * entry_variance);
  const double damping = kLeastDamping + std::pow(kNoiseMargin * noise_norm, 2);

  // For a reciprocal S the two halves of `deflection_logarithm` are each other's mirror image.
  const Eigen::MatrixXcd half =
      entering_logarithm(change, damped_inverse(plus_identity(change), damping));
  const Eigen::MatrixXcd logarithm = (half + reciprocal(half)) / 2;

  Linearised result{a};
  measure_turns(logarithm, entry_variance, result);
  result.coefficients.assign_centred(logarithm / kToChange);
  return result;
}

}  // namespace bornscope
