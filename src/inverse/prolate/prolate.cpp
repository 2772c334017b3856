#include "inverse/prolate/prolate.h"

#include <algorithm>
#include <utility>

#include "numerics/bounded_cache.h"
#include "numerics/error.h"
#include "numerics/polar_expansion.h"

namespace bornscope {
namespace {

/// Eigenvalues are computed to rounding relative to the largest, so smaller ones are not known.
constexpr double kLeastCutoff = 1e-12;

/// The key is (bandwidth, cut-off).
BoundedCache<std::pair<double, double>, ProlateBasis>& cache() {
  static BoundedCache<std::pair<double, double>, ProlateBasis> bases(std::size_t{64} << 20);
  return bases;
}

double checked_bandwidth(double kappa_radius) {
  validate_kappa_radius(kappa_radius);
  return 2 * kappa_radius;
}

}  // namespace

ProlateInversion::ProlateInversion(const Coefficients& a, double kappa, const Region& region,
                                   int grid, double cutoff)
    : image_(region, grid),
      bandwidth_(checked_bandwidth(kappa * region.radius)),
      cutoff_(cutoff),
      largest_eigenvalue_(largest_prolate_eigenvalue(bandwidth_)),
      truncation_(std::min(a.max_order(), prolate_degree(bandwidth_) / 2)),
      diagonals_(data_diagonals(a, truncation_, true)),
      // Enough to interpolate a trigonometric polynomial of that degree over a quarter turn.
      rule_(prolate_degree(bandwidth_) * 4 / 5 + 32),
      basis_(cache().find({bandwidth_, cutoff})) {
  require(cutoff >= kLeastCutoff && cutoff < 1, "The prolate method's cut-off must be at least ",
          kLeastCutoff, " and below 1, not ", cutoff, ". The usual value is ",
          kDefaultProlateCutoff, ".");
  const Eigen::ArrayXd delta = kPi / 2 * rule_.nodes;
  cosines_.resize(delta.size(), truncation_ + 1);
  sines_.resizeLike(cosines_);
  for (int k = 0; k < cosines_.cols(); ++k) {
    cosines_.col(k) = (k == 0 ? 1 : 2) * (2 * k * delta).cos();
    sines_.col(k) = 2 * ((2 * k + 1) * delta).sin();
  }
  profiles_.setZero(4 * truncation_ + 1, delta.size());
  add_stage(1, [this] { return grow_basis(); });
  add_loop(1, 2 * truncation_ + 1, [this](int order) { solve_order(order); });
}

Eigen::VectorXcd ProlateInversion::data_profile(int j) const {
  // With xhat and d at the angles psi - delta and psi + delta, p has the modulus sin(delta) and the
  // angle psi + pi / 2. The term of a[m, n] is exp(i (m - n) psi - i (m + n) delta) / (2 pi), so
  // the frequency j in psi is the diagonal m - n = j. Reciprocity pairs its terms with opposite
  // m + n into cosines of delta for even j, and into sines for odd j.
  const Eigen::VectorXcd& diagonal = diagonals_[j + 2 * truncation_];
  const bool is_even = j % 2 == 0;
  const Eigen::VectorXcd sums = (is_even ? cosines_ : sines_).leftCols(diagonal.size()) * diagonal;
  return sums * ((is_even ? Complex(1) : kI) / kTwoPi);
}

/// Projects the data's frequencies +-order on their prolates, and divides by the eigenvalues.
void ProlateInversion::solve_order(int order) {
  if (order >= std::ssize(*basis_)) return;
  const RadialProlates& prolates = (*basis_)[order];
  const Eigen::ArrayXd delta = kPi / 2 * rule_.nodes;
  const Eigen::VectorXd weights = kPi / 4 * rule_.weights.array() * (2 * delta).sin();  // r dr
  const Eigen::MatrixXd zernike =
      zernike_values(order, static_cast<int>(prolates.zernike.rows()), delta.sin());
  const Complex factor = i_power(-order) * 4.0 / (bandwidth_ * bandwidth_);
  for (const int j : {-order, order}) {
    const Eigen::VectorXcd moments =
        zernike.transpose() * data_profile(j).cwiseProduct(weights).eval();
    Eigen::VectorXcd amplitudes = prolates.zernike.transpose() * moments;
    amplitudes.array() *= factor / prolates.eigenvalues.array().cast<Complex>();
    const Eigen::VectorXcd profile = zernike * (prolates.zernike * amplitudes).eval();
    profiles_.row(2 * truncation_ + j) = profile;
  }
}

std::optional<double> ProlateInversion::grow_basis() {
  if (basis_ != nullptr) return std::nullopt;
  const int order = static_cast<int>(growing_.size());
  if (growing_.emplace_back(bandwidth_, order, cutoff_ * largest_eigenvalue_).count() > 0) {
    return std::min(1.0, order / bandwidth_);
  }
  growing_.pop_back();
  std::size_t bytes = 0;
  for (const RadialProlates& prolates : growing_) bytes += sizeof(double) * prolates.zernike.size();
  basis_ = std::make_shared<const ProlateBasis>(std::move(growing_));
  cache().insert({bandwidth_, cutoff_}, basis_, bytes);
  return std::nullopt;
}

ProlateSolution ProlateInversion::take_result() {
  const int highest = std::min(static_cast<int>(basis_->size()) - 1, 2 * truncation_);
  const PolarExpansion expansion{
      .profiles = profiles_.middleRows(2 * truncation_ - highest, 2 * highest + 1),
      .interpolation =
          [this](const Eigen::VectorXd& radii) {
            return rule_.interpolation(radii.array().asin() / (kPi / 2));
          },
      .degree = prolate_degree(bandwidth_),
  };
  image_.values = sample_on_pixels(expansion, image_.grid());
  return {std::move(image_), function_count(*basis_), largest_eigenvalue_};
}

MethodTask start_prolate(const PreparedData& data, int grid, const ProlateOptions& options) {
  const Diagnosis& known = data.diagnosis;
  return then(std::make_unique<ProlateInversion>(known.coefficients(), known.kappa(),
                                                 known.region(), grid, options.cutoff),
              [options](ProlateSolution solution) {
                return MethodResult{std::move(solution.contrast),
                                    {{"cutoff", options.cutoff},
                                     {"functions", solution.functions},
                                     {"largestEigenvalue", solution.largest_eigenvalue}}};
              });
}

}  // namespace bornscope
