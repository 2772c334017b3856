#include "preparation/completion.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>
#include <vector>

#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/least_squares.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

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

/// Fits entries with the smooth prior first, and what that leaves with the flat one.
class PriorFit {
 public:
  static constexpr int kIterationsPerPrior = 25;

  PriorFit(const Sampling& sampling, double kappa_radius, int order, Eigen::VectorXcd entries)
      : sampling_(sampling),
        kappa_radius_(kappa_radius),
        order_(order),
        size_(entries.norm()),
        residual_(std::move(entries)),
        t_matrix_(Eigen::MatrixXcd::Zero(mode_count(order), mode_count(order))) {}

  /// One iteration, if any remained.
  bool advance() {
    if (iterations_ == 2 * kIterationsPerPrior) return false;
    const int modes = mode_count(order_);
    const bool is_smooth = iterations_ < kIterationsPerPrior;
    const Prior prior(kappa_radius_, order_, is_smooth ? 1 : 0);
    if (!solver_) {
      const LinearMap map{[=, this](const Eigen::VectorXcd& x) {
                            return sampling_.apply(prior(x.reshaped(modes, modes)));
                          },
                          [=, this](const Eigen::VectorXcd& y) -> Eigen::VectorXcd {
                            return prior(sampling_.adjoint(y)).reshaped();
                          }};
      // The damping keeps noise from filling the gaps of the aperture.
      solver_ = std::make_unique<LeastSquares>(map, residual_, is_smooth ? 1e-4 : 1e-2);
    }
    solver_->iterate();
    if (++iterations_ % kIterationsPerPrior == 0) {
      t_matrix_ += prior(solver_->solution().reshaped(modes, modes));
      residual_ = std::exchange(solver_, nullptr)->residual();
    }
    return true;
  }

  [[nodiscard]] double progress() const { return iterations_ / (2.0 * kIterationsPerPrior); }
  [[nodiscard]] const Eigen::MatrixXcd& t_matrix() const { return t_matrix_; }
  [[nodiscard]] double share_left() const { return size_ > 0 ? residual_.norm() / size_ : 0; }

 private:
  const Sampling& sampling_;
  double kappa_radius_;
  int order_;
  double size_;
  Eigen::VectorXcd residual_;
  Eigen::MatrixXcd t_matrix_;
  std::unique_ptr<LeastSquares> solver_;
  int iterations_ = 0;
};

/// Always the same, so that the estimate of the noise repeats.
Eigen::MatrixXcd white_noise_like(const Eigen::MatrixXcd& values) {
  std::minstd_rand random;
  return values.unaryExpr(
      [&](Complex /*value*/) { return i_power(static_cast<int>(random() >> 8)); });
}

class CompletionTask final : public Task<Completion> {
 public:
  CompletionTask(const FarField& field, const Region& region)
      : kappa_(field.kappa),
        region_(region),
        order_(essential_order(kappa_ * region.radius)),
        sampling_(field, region, order_),
        data_(sampling_, kappa_ * region.radius, order_, sampling_.entries(field.values)),
        probe_(sampling_, kappa_ * region.radius, order_,
               sampling_.entries(white_noise_like(field.values))) {}

  bool advance() override { return data_.advance() || probe_.advance(); }

  [[nodiscard]] double progress() const override {
    return (data_.progress() + probe_.progress()) / 2;
  }

  Completion take_result() override {
    const int directions = 2 * order_ + 18;
    FarField field{kappa_, Eigen::MatrixXcd::Zero(directions, directions), {}, 0, 0};
    field.values =
        Sampling(field, region_, order_).apply(data_.t_matrix()).reshaped(directions, directions) *
        (-4.0 * directions * kI);
    const double noise_share =
        probe_.share_left() > 0.1 ? std::min(data_.share_left() / probe_.share_left(), 0.99) : 0;
    return {std::move(field), noise_share / std::sqrt(1 - noise_share * noise_share)};
  }

 private:
  double kappa_;
  Region region_;
  int order_;
  Sampling sampling_;
  PriorFit data_;
  PriorFit probe_;
};

}  // namespace

std::unique_ptr<Task<Completion>> start_completion(const FarField& field, const Region& region) {
  return std::make_unique<CompletionTask>(field, region);
}

}  // namespace bornscope
