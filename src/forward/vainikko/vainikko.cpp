#include "forward/vainikko/vainikko.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "forward/common/nodes.h"
#include "forward/vainikko/green_convolution.h"
#include "numerics/angular_basis.h"
#include "numerics/gmres.h"
#include "numerics/stencils.h"

namespace bornscope {
namespace {

constexpr int kMaxCells = 1024;
constexpr double kFarTooManyCells = 1e6;   // Keeps the count within an int.
constexpr double kLeastResidual = 1e-13;   // Rounding keeps GMRES from going lower.
constexpr double kMaxGridWork = 2e13;      // An hour or two.
constexpr double kMaxKrylovEntries = 2e7;  // 320 MB.

// From convergence studies and operation counts.
constexpr double kCellsPerOrder = 0.6;  // Along a radius, for each order of the antennas' waves.
constexpr double kCellsPerEdgeRadian = 0.75;  // Of the spatial frequency that edges call for.
constexpr double kResolvedPerCell = 0.7;  // The bandwidth times the radius, over the cells across.
constexpr double kIterationsPerRadian = 8;  // Of GMRES, for each radian of phase shift.
constexpr double kConvolutionWork = 60;     // Times n^2 log2(2n), for the FFTs of one iteration.

/// The grid has room for the stencils, and a size that suits the FFT.
int grid_size(int cells) { return fast_fft_size(cells + kStencilWidth); }

/// One mesh level. The unknowns are the field's values at the grid points that have some contrast.
class Collocation final : public StagedTask<Eigen::MatrixXcd> {
 public:
  Collocation(std::shared_ptr<const VolumeProblem> problem, int cells, double residual,
              int max_iterations)
      : problem_(std::move(problem)),
        cells_(grid_size(cells)),
        width_(2 * problem_->region.radius / cells),
        residual_(residual),
        max_iterations_(max_iterations),
        grid_(Eigen::MatrixXcd::Zero(cells_, cells_)),
        convolution_(cells_, width_, problem_->antennas.kappa) {
    const int modes = mode_count(problem_->scale.order());
    incident_ = problem_->incident;
    if (incident_.size() == 0) incident_.setIdentity(modes, modes);
    response_.setZero(modes, incident_.cols());
    for (const Shape& shape : problem_->scene.shapes) add_step([this, &shape] { project(shape); });
    add_step([this] { gather_points(); });
    for (int wave = 0; wave < incident_.cols(); ++wave) {
      add_step([this, wave] { begin_wave(wave); });
      add_stage(1, [this] { return iterate(); });
      add_step([this, wave] { end_wave(wave); });
    }
  }

  [[nodiscard]] Eigen::MatrixXcd take_result() override { return std::move(response_); }

 private:
  /// Shares out each node by interpolation weights, so that sums over the grid integrate the
  /// contrast against smooth functions to sixth order.
  void project(const Shape& shape) {
    const NodeDensity density{width_ / kFewestNodesPerCell, residual_};
    for_each_node(shape, density, [&](const Point& point, Complex mass) {
      const Point place = (point - problem_->region.center).array() / width_ + (cells_ - 1) / 2.0;
      const int row = static_cast<int>(place.y());
      const int column = static_cast<int>(place.x());
      const Stencil down = lagrange_stencil(place.y() - row);
      const Stencil across = lagrange_stencil(place.x() - column);
      for (int k = 0; k < kStencilWidth; ++k) {
        Complex* const line = &grid_(row + kStencilStart, column + kStencilStart + k);
        const Complex share = mass * (across[k] / (width_ * width_));
        for (int i = 0; i < kStencilWidth; ++i) line[i] += share * down[i];
      }
    });
  }

  void gather_points() {
    for (int index = 0; index < grid_.size(); ++index) {
      if (grid_(index) != 0.0) points_.push_back({index, grid_(index)});
    }
  }

  /// The scaled regular waves at a grid point. With an even count of cells, none is at the centre.
  [[nodiscard]] Eigen::VectorXd waves_at(int index) const {
    const int column = index / cells_;
    const Complex offset(column - (cells_ - 1) / 2.0, index % cells_ - (cells_ - 1) / 2.0);
    const double distance = std::abs(offset);
    const int order = problem_->scale.order();
    const double x = problem_->antennas.kappa * width_ * distance;
    return per_mode(problem_->scale.regular(x, order))
        .cwiseProduct(angular_modes(offset / distance, order));
  }

  void begin_wave(int wave) {
    Eigen::VectorXcd field(points_.size());
    for (int i = 0; i < field.size(); ++i) {
      field[i] = waves_at(points_[i].index).cwiseProduct(incident_.col(wave)).sum();
    }
    // Waves of high order hardly reach the scatterer, and need no more than absolute accuracy.
    target_ = std::max(target_, residual_ * field.norm());
    const double restart =
        std::min<double>(max_iterations_, kMaxKrylovEntries / (field.size() + 1));
    gmres_.emplace([this](const Eigen::VectorXcd& u) { return apply(u); }, std::move(field),
                   static_cast<int>(restart));
  }

  /// u - kappa^2 G (q u)
  Eigen::VectorXcd apply(Eigen::VectorXcd field) {
    grid_.setZero();
    for (int i = 0; i < field.size(); ++i) grid_(points_[i].index) = times(points_[i].q, field[i]);
    convolution_.apply(grid_);
    for (int i = 0; i < field.size(); ++i) field[i] -= grid_(points_[i].index);
    return field;
  }

  std::optional<double> iterate() {
    if (!(gmres_->residual() > target_)) return std::nullopt;
    if (gmres_->iterations() == max_iterations_) {
      throw ComputationError(message("Vainikko's solver has not converged: after ", max_iterations_,
                                     " steps of GMRES its residual is still ",
                                     to_text(residual_ * gmres_->residual() / target_, 2),
                                     ". The ring solver needs no iteration."));
    }
    gmres_->iterate();
    return 0;  // How many more it will take is not known.
  }

  void end_wave(int wave) {
    const Eigen::VectorXcd field = gmres_->solution();
    const Complex weight = kI / 4.0 * std::pow(problem_->antennas.kappa * width_, 2);
    for (int i = 0; i < field.size(); ++i) {
      response_.col(wave) += weight * points_[i].q * field[i] * waves_at(points_[i].index);
    }
    gmres_.reset();
  }

  struct GridPoint {
    int index;
    Complex q;
  };

  std::shared_ptr<const VolumeProblem> problem_;
  int cells_;
  double width_;
  double residual_;
  int max_iterations_;
  Eigen::MatrixXcd grid_;
  GreenConvolution convolution_;
  std::vector<GridPoint> points_;
  Eigen::MatrixXcd incident_, response_;
  std::optional<Gmres> gmres_;
  double target_ = 0;
};

}  // namespace

Vainikko::Vainikko(std::shared_ptr<const VolumeProblem> problem) : problem_(std::move(problem)) {
  const double tolerance = std::min(problem_->tolerance, kLoosestTolerance);
  const double radius = problem_->region.radius;
  const double wave_number = problem_->antennas.kappa * problem_->profile.largest_index();
  const double waves =
      std::max(wave_number / interpolation_step(tolerance),
               std::max(kFewestPerRadius, kCellsPerOrder * problem_->scale.order()) / radius);
  const double edges = problem_->profile.bandwidth(kEdgeShare * tolerance, waves) / kFirstStep;
  cells_ = 2 * radius * std::max(waves, kCellsPerEdgeRadian * edges);
}

int Vainikko::cells(double fineness) const {
  return static_cast<int>(std::ceil(std::min(cells_ * fineness, kFarTooManyCells)));
}

Discretisation::Level Vainikko::level(double fineness) const {
  const double count = cells(fineness) + kStencilWidth;
  const double waves = std::min(problem_->antennas.sources, mode_count(problem_->scale.order()));
  const double iterations = kIterationsPerRadian * problem_->profile.sensitivity();
  const double work = waves * iterations * kConvolutionWork * count * count * std::log2(2 * count);
  return {{{"cells", cells(fineness)}},
          work,
          std::max(work / kMaxGridWork, std::pow(count / kMaxCells, 4)),
          kResolvedPerCell * cells(fineness) / problem_->region.radius};
}

std::unique_ptr<Task<Eigen::MatrixXcd>> Vainikko::start(double fineness) {
  const double residual =
      problem_->tolerance / kSideErrorMargin / std::pow(fineness, convergence());
  return start_vainikko(problem_, cells(fineness), std::max(residual, kLeastResidual));
}

std::unique_ptr<Task<Eigen::MatrixXcd>> start_vainikko(std::shared_ptr<const VolumeProblem> problem,
                                                       int cells, double residual,
                                                       int max_iterations) {
  return std::make_unique<Collocation>(std::move(problem), cells, residual, max_iterations);
}

}  // namespace bornscope
