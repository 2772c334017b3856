#include "inverse/completion.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "inverse/sampling.h"
#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/least_squares.h"

namespace bornscope {
namespace {

constexpr int kIterations = 25;

/// The expected size of a T-matrix's entries, as a symmetric map on such matrices.
class Prior {
 public:
  Prior(double kappa_radius, int order, double smoothness) : weights_(order + 1, 2 * order + 1) {
    std::vector<double> bessel(order + 1);
    bessel_j_table(kappa_radius, bessel);
    const int edge = static_cast<int>(kappa_radius);
    const auto reach = [&](int m) { return m <= edge ? 1 : std::abs(bessel[m] / bessel[edge]); };
    for (int m = 0; m <= order; ++m) {
      for (int n = -order; n <= order; ++n) {
        weights_(m, n + order) =
            reach(m) * reach(std::abs(n)) * std::pow(1 + std::abs(m - n), -smoothness);
      }
    }
  }

  /// The four modes of the orders m and n hold the angular frequencies m - n and m + n.
  [[nodiscard]] Eigen::MatrixXcd operator()(const Eigen::MatrixXcd& any) const {
    const int order = static_cast<int>(weights_.rows()) - 1;
    const Eigen::MatrixXcd t = (any + any.transpose()) / 2;
    Eigen::MatrixXcd result(t.rows(), t.cols());
    for (int column = 0; column < t.cols(); ++column) {
      for (int row = 0; row < t.rows(); ++row) {
        const int m = order_of_mode(row);
        const int n = order_of_mode(column);
        const double difference = weights_(m, order + n);
        const double sum = weights_(m, order - n);
        result(row, column) = (difference + sum) / 2 * t(row, column);
        if (m == 0 || n == 0) continue;
        const Complex partner = t(4 * m - 1 - row, 4 * n - 1 - column);  // Sine for cosine.
        result(row, column) += sign_power(row + column) * (difference - sum) / 2 * partner;
      }
    }
    return result;
  }

 private:
  Eigen::MatrixXd weights_;  ///< [m, n + order]
};

/// Fits with the smooth prior first, and what that leaves with the flat one. Returns the T-matrix,
/// and leaves the residual in `entries`.
Eigen::MatrixXcd fit(const Sampling& sampling, double kappa_radius, int order,
                     Eigen::VectorXcd& entries) {
  const int modes = mode_count(order);
  Eigen::MatrixXcd t_matrix = Eigen::MatrixXcd::Zero(modes, modes);
  for (const double smoothness : {1.0, 0.0}) {
    const Prior prior(kappa_radius, order, smoothness);
    const LinearMap map{
        [&](const Eigen::VectorXcd& x) { return sampling.apply(prior(x.reshaped(modes, modes))); },
        [&](const Eigen::VectorXcd& y) -> Eigen::VectorXcd {
          return prior(sampling.adjoint(y)).reshaped();
        }};
    // The damping keeps noise from filling the gaps of the aperture.
    LeastSquares solver(map, entries, smoothness > 0 ? 1e-4 : 1e-2);
    for (int step = 0; step < kIterations && solver.iterate(); ++step) {
    }
    t_matrix += prior(solver.solution().reshaped(modes, modes));
    entries = solver.residual();
  }
  return t_matrix;
}

}  // namespace

Completion complete(const FarField& field, const Region& region) {
  const double kappa_radius = field.kappa * region.radius;
  const int order = essential_order(kappa_radius);
  const Sampling sampling(field, region, order);
  Eigen::VectorXcd residual = sampling.entries(field.values);
  const double size = residual.norm();
  const Eigen::MatrixXcd t_matrix = fit(sampling, kappa_radius, order, residual);

  std::minstd_rand random;  // Always the same probe, so that the estimate repeats.
  Eigen::VectorXcd probe = sampling.entries(field.values.unaryExpr(
      [&](Complex /*value*/) { return i_power(static_cast<int>(random() >> 8)); }));
  const double probe_size = probe.norm();
  fit(sampling, kappa_radius, order, probe);
  const double share_left = probe.norm() / probe_size;
  const double noise = share_left > 0.1 ? std::min(residual.norm() / share_left, 0.99 * size) : 0;

  const int directions = 2 * order + 18;
  Completion result{{field.kappa, Eigen::MatrixXcd::Zero(directions, directions), {}, 0, 0},
                    noise > 0 ? noise / std::sqrt(size * size - noise * noise) : 0};
  result.field.values =
      Sampling(result.field, region, order).apply(t_matrix).reshaped(directions, directions) *
      (-4.0 * directions * kI);
  return result;
}

}  // namespace bornscope
