#include "inverse/newton/scattering_map.h"

#include <algorithm>
#include <type_traits>
#include <vector>

#include "forward/rings/ring_sweep.h"
#include "inverse/newton/ring_fourier.h"
#include "numerics/angular_basis.h"

namespace bornscope {
namespace {

/// Adds to the lower triangle of `sum` that of a b, which must be symmetric, in a few panels.
template <class Target, class A, class B>
void add_symmetric_product(Target& sum, const A& a, const B& b) {
  constexpr Eigen::Index kPanel = 32;
  for (Eigen::Index first = 0; first < sum.cols(); first += kPanel) {
    const Eigen::Index height = sum.rows() - first;
    const Eigen::Index width = std::min(kPanel, height);
    multiply_add(sum.block(first, first, height, width), a.middleRows(first, height),
                 b.middleCols(first, width));
  }
}

/// Rounds to single precision. Subnormal numbers, and products that would be, are slow.
template <class Single, class Dense>
auto rounded(const Dense& matrix) {
  return matrix.unaryExpr([](auto x) { return std::norm(x) < 1e-24 ? Single(0) : Single(x); });
}

template <class Scalar>
class RingMap final : public ScatteringMap {
  static constexpr bool kIsReal = std::is_same_v<Scalar, double>;
  using Single = std::conditional_t<kIsReal, float, std::complex<float>>;

 public:
  RingMap(const Eigen::VectorXcd& contrast, const MapResolution& resolution)
      : grid_(resolution.grid),
        kappa_(resolution.kappa_radius),
        order_(resolution.order),
        orders_(ring_orders(grid_.rings, resolution.inner_order)),
        slopes_(
            contrast.unaryExpr([&](Complex q) { return kink_factor(q, kappa_ * grid_.width()); })),
        sweep_(std::make_unique<RingSweep<Scalar>>(
            ring_coefficients<Scalar>(grid_, orders_, contrast.cwiseProduct(slopes_)), kappa_,
            true)) {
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
      Eigen::Map<Matrix<Scalar>> exact(exact_.data(), u.rows(), u.rows());
      multiplication_matrix<Scalar>(&contrast.cosines(0, ring), &contrast.sines(0, ring), exact);
      auto multiplier = view(square_, u.rows(), u.rows());
      multiplier = (exact * grid_.radius(ring)).template cast<Single>();
      auto sources = view(oblong_, u.rows(), modes);
      multiply(sources, multiplier, u);
      add_symmetric_product(sum, u.transpose(), sources);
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
    const Matrix<Single> unit_weights = as_single(weights * (1 / scale));
    RingContrast<Scalar> gradient(grid_.width(), orders_);
    for (int ring = 0; ring < grid_.rings; ++ring) {
      const Matrix<Single>& u = fields_[ring];
      auto weighted = view(oblong_, u.rows(), u.cols());
      multiply(weighted, u, unit_weights);
      auto form = view(square_, u.rows(), u.rows());
      form.setZero();
      add_symmetric_product(form, weighted, u.transpose());
      add_quadratic_form(form, scale * grid_.radius(ring), ring, gradient);
    }
    return ring_values(grid_, gradient).cwiseProduct(slopes_).conjugate();
  }

 private:
  [[nodiscard]] Complex factor() const { return {0, kPi / 2 * kappa_ * kappa_ * grid_.width()}; }

  static Eigen::Map<Matrix<Single>> view(std::vector<Single>& room, Eigen::Index rows,
                                         Eigen::Index columns) {
    return {room.data(), rows, columns};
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
      fields_.push_back(rounded<Single>(ring));
      ring.resize(0, 0);
    }
    const size_t modes = mode_count(std::max(order_, orders_.back()));
    exact_.resize(modes * modes);
    square_.resize(modes * modes);
    oblong_.resize(modes * modes);
  }

  PolarGrid grid_;
  double kappa_;
  int order_;
  std::vector<int> orders_;
  Eigen::VectorXcd slopes_;  ///< Of the swept contrast, q times its kink factor, against q.
  std::unique_ptr<RingSweep<Scalar>> sweep_;  ///< Null once it has given its fields.
  Eigen::MatrixXcd t_matrix_;
  std::vector<Matrix<Single>> fields_;
  Eigen::MatrixXcd mixing_;
  std::vector<Scalar> exact_;
  std::vector<Single> square_, oblong_;
};

}  // namespace

std::unique_ptr<ScatteringMap> ScatteringMap::at(const Eigen::VectorXcd& contrast,
                                                 const MapResolution& resolution) {
  if (resolution.real) return std::make_unique<RingMap<double>>(contrast, resolution);
  return std::make_unique<RingMap<Complex>>(contrast, resolution);
}

}  // namespace bornscope
