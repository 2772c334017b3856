#include "preparation/completion.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "numerics/least_squares.h"
#include "numerics/median.h"
#include "waves/sampling.h"

namespace bornscope {
namespace {

/// Scales each entry of a symmetric T-matrix to the size that it is expected to have: it falls like
/// J_m past kappa R, and like a power, `smoothness`, of the contrast's angular frequency.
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

/// A T-matrix, and what it leaves of the entries that it was fitted to.
struct Fit {
  Fit(Eigen::VectorXcd given, int modes)
      : entries(std::move(given)),
        residual(entries),
        t_matrix(Eigen::MatrixXcd::Zero(modes, modes)) {}

  [[nodiscard]] double share_left() const {
    return entries.isZero(0) ? 0 : residual.norm() / entries.norm();
  }

  /// The median second difference of the residual between neighbouring receivers, over its norm.
  /// Neither smooth errors nor a few wild entries raise that median.
  [[nodiscard]] double roughness(Eigen::Index receivers) const {
    std::vector<double> sizes;
    for (Eigen::Index first = 0; first < residual.size(); first += receivers) {
      const auto column = residual.segment(first, receivers);
      std::vector<Complex> measured;
      std::copy_if(column.begin(), column.end(), std::back_inserter(measured),
                   [](Complex value) { return value != 0.0; });
      for (size_t i = 2; i < measured.size(); ++i) {
        sizes.push_back(std::abs(measured[i - 2] - 2.0 * measured[i - 1] + measured[i]));
      }
    }
    return median(std::move(sizes)) / residual.norm();
  }

  Eigen::VectorXcd entries;
  Eigen::VectorXcd residual;
  Eigen::MatrixXcd t_matrix;
};

/// Fits the data, and then pure noise in the same way, to learn what share of noise a fit leaves.
class CompletionTask final : public StagedTask<Completion> {
 public:
  CompletionTask(const FarField& field, const Region& region)
      : kappa_(field.kappa),
        receivers_(field.values.rows()),
        region_(region),
        order_(essential_order(kappa_ * region.radius)),
        sampling_(field, region, order_),
        data_(sampling_.entries(field.values), mode_count(order_)),
        noise_(sampling_.entries(field.noise_sample.size() > 0 ? field.noise_sample
                                                               : white_noise_like(field.values)),
               mode_count(order_)) {
    // Low angular frequencies come first. What they leave is fitted with no such preference, and
    // damped more, which keeps noise from filling the gaps of the aperture.
    for (Fit* fit : {&data_, &noise_}) {
      add_fit(*fit, /*smoothness=*/1, /*damping=*/1e-4);
      add_fit(*fit, /*smoothness=*/0, /*damping=*/1e-2);
    }
    add_probe();
  }

  Completion take_result() override {
    constexpr int kSpareOrders = 8;      // Empty, so that the diagnosis sees the coefficients end.
    constexpr double kLeastLeft = 0.1;   // A fit that leaves less cannot tell noise from signal.
    constexpr double kMostNoise = 0.99;  // Keeps the level finite.
    const int directions = 2 * (order_ + kSpareOrders) + 2;
    FarField field{kappa_, Eigen::MatrixXcd::Zero(directions, directions), {}, 0, 0};
    const Sampling everywhere(field, region_, order_);
    field.values = everywhere.values(everywhere.apply(data_.t_matrix));
    Completion result{.field = std::move(field),
                      .entries = data_.entries,
                      .residual = data_.residual,
                      .noise_left = std::pow(noise_.share_left(), 2),
                      .is_determined = is_determined_};
    if (!(noise_.share_left() > kLeastLeft)) return result;
    result.noise_is_known = true;
    const double share = std::min(data_.share_left() / noise_.share_left(), kMostNoise);
    result.noise = share / std::sqrt(1 - share * share);
    // The median of a few hundred values scatters, so a share this close to 1 counts as 1.
    constexpr double kAsGoodAsWhite = 0.75;
    const double white = data_.roughness(receivers_) / noise_.roughness(receivers_);
    if (white < kAsGoodAsWhite) result.white_share = white;
    return result;
  }

 private:
  /// The entries determine the T-matrix if the fit finds a random one again.
  void add_probe() {
    constexpr double kMostError = 0.05;
    constexpr int kIterations = 15;
    const int modes = mode_count(order_);
    if (2 * sampling_.count() < square(2 * kappa_ * region_.radius)) return;
    const Eigen::MatrixXcd known =
        Prior(kappa_ * region_.radius, order_, 0)(white_noise_like(data_.t_matrix));
    probe_.emplace(sampling_.apply(known), modes);
    add_fit(*probe_, /*smoothness=*/0, /*damping=*/1e-4, kIterations);
    add_step([this, known] {
      is_determined_ = (probe_->t_matrix - known).norm() < kMostError * known.norm();
    });
  }

  /// Adds prior(x) to the T-matrix, for the x with the least |residual|^2 + damping |x|^2.
  /// Stopping early regularises too.
  void add_fit(Fit& fit, double smoothness, double damping, int iterations = 25) {
    const int modes = mode_count(order_);
    const Prior prior(kappa_ * region_.radius, order_, smoothness);
    const LinearMap map{[=, this](const Eigen::VectorXcd& x) {
                          return sampling_.apply(prior(x.reshaped(modes, modes)));
                        },
                        [=, this](const Eigen::VectorXcd& y) -> Eigen::VectorXcd {
                          return prior(sampling_.adjoint(y)).reshaped();
                        }};
    add_step(
        [=, this, &fit] { solver_ = std::make_unique<LeastSquares>(map, fit.residual, damping); });
    add_loop(1, iterations, [this](int /*iteration*/) { solver_->iterate(); });
    add_step([=, this, &fit] {
      fit.t_matrix += prior(solver_->solution().reshaped(modes, modes));
      fit.residual = solver_->residual();
    });
  }

  double kappa_;
  Eigen::Index receivers_;
  Region region_;
  int order_;
  Sampling sampling_;
  Fit data_, noise_;
  std::optional<Fit> probe_;
  bool is_determined_ = false;
  std::unique_ptr<LeastSquares> solver_;
};

}  // namespace

std::unique_ptr<Task<Completion>> start_completion(const FarField& field, const Region& region) {
  return std::make_unique<CompletionTask>(field, region);
}

}  // namespace bornscope
