#include "inverse/prolate/prolate_basis.h"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

/// A symmetric tridiagonal matrix.
struct Tridiagonal {
  Eigen::VectorXd diagonal;
  Eigen::VectorXd beside;
};

/// Multiplication by r^2 in the Zernike polynomials: the recurrence of the Jacobi polynomials
/// P_k^(0, m)(2 r^2 - 1).
Tridiagonal radius_squared(int order, int count) {
  Tridiagonal matrix{Eigen::VectorXd(count), Eigen::VectorXd(count - 1)};
  for (int k = 0; k < count; ++k) {
    const double degree = order + 2 * k;
    matrix.diagonal[k] = (1 + (order == 0 ? 0 : order * order / (degree * (degree + 2)))) / 2;
    if (k + 1 == count) break;
    matrix.beside[k] =
        (k + 1) * (k + order + 1) / ((degree + 2) * std::sqrt((degree + 1) * (degree + 3)));
  }
  return matrix;
}

/// The differential operator that commutes with the Fourier transform on the disc. It has the same
/// eigenfunctions, but its eigenvalues lie well apart, whereas most alpha agree to rounding.
Tridiagonal commuting_operator(double bandwidth, int order, int count) {
  Tridiagonal matrix = radius_squared(order, count);
  matrix.diagonal *= bandwidth * bandwidth;
  matrix.beside *= bandwidth * bandwidth;
  for (int k = 0; k < count; ++k) matrix.diagonal[k] += (order + 2 * k) * (order + 2 * k + 2);
  return matrix;
}

/// In linear time, by eliminating from both ends towards the row where the two meet best.
Eigen::VectorXd eigenvector(const Tridiagonal& matrix, double eigenvalue) {
  const auto& beside = matrix.beside;
  const Eigen::VectorXd shifted = matrix.diagonal.array() - eigenvalue;
  const int last = static_cast<int>(shifted.size()) - 1;
  Eigen::VectorXd down = shifted;
  Eigen::VectorXd up = shifted;
  constexpr double kTinyPivot = 1e-100;
  for (int k = 0, i = last; k < last; ++k, --i) {
    if (down[k] == 0) down[k] = kTinyPivot;
    if (up[i] == 0) up[i] = kTinyPivot;
    down[k + 1] -= beside[k] * beside[k] / down[k];
    up[i - 1] -= beside[i - 1] * beside[i - 1] / up[i];
  }
  Eigen::Index twist = 0;
  (down + up - shifted).cwiseAbs().minCoeff(&twist);
  Eigen::VectorXd vector = Eigen::VectorXd::Unit(last + 1, twist);
  for (auto k = twist; k > 0; --k) vector[k - 1] = -beside[k - 1] * vector[k] / down[k - 1];
  for (auto k = twist; k < last; ++k) vector[k + 1] = -beside[k] * vector[k] / up[k + 1];
  return vector.normalized();
}

/// [radius, k]: the Fourier transforms of the Zernike polynomials, divided by i^m. For the degree
/// n = m + 2k that is 2 pi (-1)^k sqrt(2 (n + 1)) J_(n+1)(c r) / (c r).
Eigen::MatrixXd zernike_transforms(double bandwidth, int order, int count,
                                   const Eigen::VectorXd& radii) {
  Eigen::MatrixXd transforms(radii.size(), count);
  std::vector<double> bessel(order + 2 * count);
  for (int i = 0; i < radii.size(); ++i) {
    const double argument = bandwidth * radii[i];
    bessel_j_table(argument, bessel);
    for (int k = 0; k < count; ++k) {
      const int index = order + 2 * k + 1;
      transforms(i, k) = kTwoPi * sign_power(k) * std::sqrt(2 * index) * bessel[index] / argument;
    }
  }
  return transforms;
}

}  // namespace

int prolate_degree(double bandwidth) {
  return static_cast<int>(bandwidth + transition_zone(bandwidth, 12)) + 10;
}

Eigen::MatrixXd zernike_values(int order, int count, const Eigen::VectorXd& radii) {
  const auto [diagonal, beside] = radius_squared(order, count);
  const Eigen::ArrayXd squares = radii.array().square();
  Eigen::MatrixXd values(radii.size(), count);
  values.col(0) = std::sqrt(2 * order + 2) * radii.array().pow(order);
  for (int k = 0; k + 1 < count; ++k) {
    values.col(k + 1) = (squares - diagonal[k]) * values.col(k).array();
    if (k > 0) values.col(k + 1) -= beside[k - 1] * values.col(k - 1);
    values.col(k + 1) /= beside[k];
  }
  return values;
}

RadialProlates::RadialProlates(double bandwidth, int order, double threshold, int most) {
  const int size = std::max(2, (prolate_degree(bandwidth) - order) / 2 + 1);
  const Tridiagonal matrix = commuting_operator(bandwidth, order, size);
  // Eigen's test of convergence presumes entries of order one.
  const double scale = matrix.diagonal.maxCoeff();
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal(matrix.diagonal / scale, matrix.beside / scale,
                                Eigen::EigenvaluesOnly);
  if (solver.info() != Eigen::Success) {
    throw ComputationError("The prolate functions did not converge. Use another method.");
  }

  // Any radius gives alpha, as the ratio of a function's transform to the function. A fit over
  // several always includes some where the function is large.
  const Eigen::VectorXd probes = Eigen::VectorXd::LinSpaced(32, 1.0 / 32, 1);
  const Eigen::MatrixXd values = zernike_values(order, size, probes);
  const Eigen::MatrixXd transforms = zernike_transforms(bandwidth, order, size, probes);
  eigenvalues.resize(size);
  zernike.resize(size, size);
  int kept = 0;
  for (; kept < std::min(size, most); ++kept) {
    zernike.col(kept) = eigenvector(matrix, scale * solver.eigenvalues()[kept]);
    const Eigen::VectorXd function = values * zernike.col(kept);
    eigenvalues[kept] = function.dot(transforms * zernike.col(kept)) / function.squaredNorm();
    if (std::abs(eigenvalues[kept]) <= threshold) break;
  }
  eigenvalues.conservativeResize(kept);
  zernike.conservativeResize(size, kept);
}

double largest_prolate_eigenvalue(double bandwidth) {
  return RadialProlates(bandwidth, 0, 0, 1).eigenvalues[0];
}

int function_count(const ProlateBasis& basis) {
  int count = 0;
  for (const RadialProlates& order : basis) count += (count == 0 ? 1 : 2) * order.count();
  return count;
}

}  // namespace bornscope
