#include "inverse/newton/scattering_map.h"

#include <algorithm>
#include <type_traits>
#include <vector>

#include "forward/rings/ring_sweep.h"
#include "inverse/newton/ring_fourier.h"
#include "numerics/angular_basis.h"

namespace bornscope {
namespace {

/// Rounds to single precision. Subnormal numbers, and products that would be, are slow.
template <class Single, class Dense>
auto rounded(const Dense& matrix) {
  return matrix.unaryExpr([](auto x) { return std::norm(x) < 1e-24 ? Single(0) : Single(x); });
}

/// Waves of high orders pass an inner ring by, and reach it only as far as they are scattered.
template <class Scalar>
Eigen::Index waves_that_arrive(const Matrix<Scalar>& fields, double neglected_share) {
  const Eigen::VectorXd energy = fields.cwiseAbs2().rowwise().sum();
  double allowance = neglected_share * energy.sum();
  Eigen::Index waves = energy.size();
  while (waves > 1 && energy[waves - 1] <= allowance) allowance -= energy[--waves];
  return waves;
}

constexpr double kSweepAccuracy = 1e-4;

template <class Scalar>
class RingMap final : public ScatteringMap {
  static constexpr bool kIsReal = std::is_same_v<Scalar, double>;
  using Single = std::conditional_t<kIsReal, float, std::complex<float>>;

 public:
  RingMap(const Eigen::VectorXcd& contrast, const MapResolution& resolution)
      : grid_(resolution.grid),
        kappa_(resolution.kappa_radius),
        order_(resolution.order),
        neglected_share_(resolution.neglected_share),
        orders_(ring_orders(grid_.rings, resolution.inner_order)),
        slopes_(
            contrast.unaryExpr([&](Complex q) { return kink_factor(q, kappa_ * grid_.width()); })),
        sweep_(std::make_unique<RingSweep<Scalar>>(
            ring_coefficients<Scalar>(grid_, orders_, contrast.cwiseProduct(slopes_)), kappa_,
            /*keeps_fields=*/true, kSweepAccuracy)) {
    slopes_ = slopes_.cwiseProduct(slopes_);
    while (sweep_->advance()) {
    }
    t_matrix_ = sweep_->t_matrix(order_);
  }

  [[nodiscard]] const Eigen::MatrixXcd& t_matrix() const override { return t_matrix_; }

  Eigen::MatrixXcd derivative(const Eigen::VectorXcd& change) override {
    linearise();
    const int modes = mode_count(order_);
    const double size = change.cwiseAbs2().maxCoeff();
    if (size == 0) return Eigen::MatrixXcd::Zero(modes, modes);
    const double scale = std::sqrt(size);
    const auto contrast =
        ring_coefficients<Scalar>(grid_, orders_, change.cwiseProduct(slopes_) * (1 / scale));
    Matrix<Single> sum = Matrix<Single>::Zero(modes, modes);
    for (int ring = 0; ring < grid_.rings; ++ring) {
      const Matrix<Single>& u = fields_[ring];
      auto sources = view(u.rows(), u.cols());
      AngularProduct<Single>(&contrast.cosines(0, ring), &contrast.sines(0, ring), orders_[ring],
                             grid_.radius(ring), room_)
          .apply(u, sources, room_);
      const Eigen::Index waves = std::min<Eigen::Index>(u.rows(), modes);
      multiply_add(sum.topLeftCorner(waves, waves), u.topRows(waves),
                   sources.topRows(waves).transpose(), Triangle::kOfResult);
    }
    Eigen::MatrixXcd result(modes, modes);
    for (int column = 0; column < modes; ++column) {
      for (int row = column; row < modes; ++row) {
        result(row, column) = result(column, row) = Scalar(sum(row, column));
      }
    }
    if (kIsReal) result = product(mixing_.transpose(), product(result, mixing_));
    return result * (scale * factor());
  }

  Eigen::VectorXcd adjoint(const Eigen::MatrixXcd& t_change) override {
    linearise();
    Eigen::MatrixXcd weights = (t_change + t_change.transpose()).conjugate() * (factor() / 2.0);
    if (kIsReal) weights = product(mixing_, product(weights, mixing_.transpose())).real();
    const double scale = weights.norm();
    if (scale == 0) return Eigen::VectorXcd::Zero(grid_.size());
    // In a quadratic form, twice the lower triangle does what the whole symmetric matrix does.
    weights.diagonal() /= 2;
    weights.triangularView<Eigen::StrictlyUpper>().setZero();
    const Matrix<Single> lower = as_single(weights * (1 / scale));
    RingContrast<Scalar> gradient(grid_.width(), orders_);
    for (int ring = 0; ring < grid_.rings; ++ring) {
      const Matrix<Single>& u = fields_[ring];
      auto weighted = view(u.rows(), u.cols());
      const Eigen::Index waves = std::min(u.rows(), lower.rows());
      weighted.bottomRows(u.rows() - waves).setZero();
      multiply(weighted.topRows(waves), lower.topLeftCorner(waves, waves), u.topRows(waves),
               Triangle::kOfLeft);
      add_product_gradient(u, weighted, 2 * scale * grid_.radius(ring), &gradient.cosines(0, ring),
                           &gradient.sines(0, ring));
    }
    return ring_values(grid_, gradient).cwiseProduct(slopes_).conjugate();
  }

 private:
  [[nodiscard]] Complex factor() const { return {0, kPi / 2 * kappa_ * kappa_ * grid_.width()}; }

  Eigen::Map<Matrix<Single>> view(Eigen::Index rows, Eigen::Index columns) {
    return {scratch_.data(), rows, columns};
  }

  static Matrix<Single> as_single(const Eigen::MatrixXcd& matrix) {
    if constexpr (kIsReal) {
      return rounded<Single>(matrix.real());
    } else {
      return rounded<Single>(matrix);
    }
  }

  void linearise() {
    if (!sweep_) return;
    RingFields<Scalar> fields = sweep_->fields(order_);
    sweep_.reset();
    mixing_ = std::move(fields.mixing);
    for (Matrix<Scalar>& ring : fields.rings) {
      const int waves = Batch<Single>::padded(waves_that_arrive(ring, neglected_share_));
      const Eigen::Index known = std::min<Eigen::Index>(waves, ring.rows());
      fields_.push_back(Matrix<Single>::Zero(waves, ring.cols()));
      fields_.back().topRows(known) = rounded<Single>(ring.topRows(known));
      scratch_.resize(std::max<size_t>(scratch_.size(), fields_.back().size()));
      ring.resize(0, 0);
    }
  }

  PolarGrid grid_;
  double kappa_;
  int order_;
  double neglected_share_;
  std::vector<int> orders_;
  Eigen::VectorXcd slopes_;  ///< Of the swept contrast, q times its kink factor, against q.
  std::unique_ptr<RingSweep<Scalar>> sweep_;  ///< Null once it has given its fields.
  Eigen::MatrixXcd t_matrix_;
  std::vector<Matrix<Single>> fields_;  ///< [wave, mode] on each ring.
  Eigen::MatrixXcd mixing_;
  std::vector<Single> scratch_;
  std::vector<ComplexLanes<float>> room_;
};

}  // namespace

std::unique_ptr<ScatteringMap> ScatteringMap::at(const Eigen::VectorXcd& contrast,
                                                 const MapResolution& resolution) {
  if (resolution.real) return std::make_unique<RingMap<double>>(contrast, resolution);
  return std::make_unique<RingMap<Complex>>(contrast, resolution);
}

}  // namespace bornscope
