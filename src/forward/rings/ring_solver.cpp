#include "forward/rings/ring_solver.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "forward/rings/ring_projection.h"
#include "forward/rings/ring_sweep.h"
#include "numerics/angular_basis.h"
#include "waves/regular_waves.h"

namespace bornscope {
namespace {

constexpr double kMaxSweepWork = 2e12;  // A minute or two.
constexpr double kMaxOrder = 1000;
constexpr double kMaxRings = 3000;

/// Adds one ring's term (pi / 2) kappa^2 r dr J Q J to the scaled T-matrix over i.
template <class Scalar>
void add_born_term(const RingContrast<Scalar>& contrast, int ring, double kappa,
                   const BesselScale& scale, Matrix<Scalar>& sum) {
  if (contrast.is_empty(ring)) return;
  const int order = std::min(contrast.orders[ring], scale.order());
  const double radius = contrast.radius(ring);
  Matrix<Scalar> q(mode_count(order), mode_count(order));
  multiplication_matrix<Scalar>(&contrast.cosines(0, ring), &contrast.sines(0, ring), q);
  const Eigen::VectorXd j = per_mode(scale.regular(kappa * radius, order)) *
                            (kappa * std::sqrt(kPi / 2 * radius * contrast.width));
  sum.topLeftCorner(q.rows(), q.cols()) += j.asDiagonal() * q * j.asDiagonal();
}

/// `fields` holds the modes of u on each ring.
template <class Scalar>
RingSources sources_of(const RingContrast<Scalar>& contrast, std::vector<Eigen::VectorXcd> fields) {
  for (int ring = 0; ring < contrast.rings(); ++ring) {
    Matrix<Scalar> q(fields[ring].size(), fields[ring].size());
    multiplication_matrix<Scalar>(&contrast.cosines(0, ring), &contrast.sines(0, ring), q);
    fields[ring] = q.lazyProduct(fields[ring]).eval();
  }
  return {contrast.width, std::move(fields)};
}

}  // namespace

/// One level: a step projects a shape or deals with a ring.
template <class Scalar>
class RingSolver::Pass final : public Task<Eigen::MatrixXcd> {
 public:
  Pass(RingSolver& solver, double fineness)
      : solver_(solver),
        problem_(*solver.problem_),
        accuracy_(problem_.tolerance / 10 / std::pow(fineness, solver.convergence())),
        projection_(problem_.region, solver.orders(fineness)) {}

  bool advance() override {
    if (shape_ < problem_.scene.shapes.size()) {
      projection_.add(problem_.scene.shapes[shape_++], accuracy_);
      return true;
    }
    const double kappa = problem_.antennas.kappa;
    const bool is_born = solver_.model_ == Model::kBorn;
    if (!sweep_) {
      sweep_ = std::make_shared<RingSweep<Scalar>>(projection_.contrast(is_born ? 0 : kappa), kappa,
                                                   solver_.for_fields_);
      const int modes = is_born ? mode_count(problem_.scale.order()) : 0;
      born_sum_.setZero(modes, modes);
    }
    if (!is_born) return sweep_->advance();
    add_born_term(sweep_->contrast(), born_ring_, kappa, problem_.scale, born_sum_);
    return ++born_ring_ < sweep_->contrast().rings();
  }

  [[nodiscard]] double progress() const override {
    if (!sweep_) return 0.1 * shape_ / problem_.scene.shapes.size();
    return 0.1 + 0.9 * std::max(sweep_->progress(), 1.0 * born_ring_ / sweep_->contrast().rings());
  }

  [[nodiscard]] Eigen::MatrixXcd take_result() override {
    if (solver_.for_fields_) {
      solver_.sources_ = [sweep = sweep_, &problem = problem_,
                          model = solver_.model_](const Point& direction) {
        return plane_wave_sources(*sweep, problem, model, direction);
      };
    }
    return problem_.response(solver_.model_ == Model::kBorn ? Eigen::MatrixXcd(kI * born_sum_)
                                                            : sweep_->t_matrix(problem_.scale));
  }

 private:
  static RingSources plane_wave_sources(const RingSweep<Scalar>& sweep,
                                        const VolumeProblem& problem, Model model,
                                        const Point& direction) {
    const auto& contrast = sweep.contrast();
    const double kappa = problem.antennas.kappa;
    const Eigen::VectorXcd incident =
        plane_wave_coefficients(kappa, direction, problem.region.center, problem.scale);
    if (model == Model::kFull) {
      const Eigen::VectorXd inverses = per_mode(problem.scale.inverses());
      return sources_of(contrast, sweep.field(incident.array() / inverses.array()));
    }
    std::vector<Eigen::VectorXcd> fields;
    for (int ring = 0; ring < contrast.rings(); ++ring) {
      const int order = std::min(contrast.orders[ring], problem.scale.order());
      const Eigen::VectorXd j =
          per_mode(problem.scale.regular(kappa * contrast.radius(ring), order));
      fields.emplace_back(Eigen::VectorXcd::Zero(mode_count(contrast.orders[ring])));
      fields.back().head(j.size()) = j.cwiseProduct(incident.head(j.size()));
    }
    return sources_of(contrast, std::move(fields));
  }

  RingSolver& solver_;
  const VolumeProblem& problem_;
  double accuracy_;
  RingProjection<Scalar> projection_;
  std::size_t shape_ = 0;
  std::shared_ptr<RingSweep<Scalar>> sweep_;
  Matrix<Scalar> born_sum_;
  int born_ring_ = 0;
};

// The constants come from convergence studies. They decide only the first mesh level.
RingSolver::RingSolver(std::shared_ptr<const VolumeProblem> problem, Model model, bool for_fields)
    : problem_(std::move(problem)),
      model_(model),
      for_fields_(for_fields),
      is_complex_(is_complex(problem_->scene)) {
  const ContrastProfile& profile = problem_->profile;
  const double tolerance = std::min(problem_->tolerance, 0.1);
  const double radius = problem_->region.radius;
  const double kappa_radius = problem_->antennas.kappa * radius;
  const bool is_born = model == Model::kBorn;

  // The angular order must carry the waves inside the scatterer, and those that reach the antennas.
  const double index = is_born ? 1 : profile.largest_index();
  const double inside = index * kappa_radius;
  const double waves = inside - 0.5 * std::log10(tolerance) * std::cbrt(inside);
  order_ = std::max({waves, 8.0, (is_born ? 1 : 0.8) * problem_->scale.order()});
  is_smooth_ = is_born || profile.truncation_error(inside / radius) < tolerance / 30;
  if (!is_smooth_) order_ = std::max(order_, 1.2 * waves);  // Edges excite somewhat more.
  // The second level must also resolve the edges.
  double edges = is_born ? 0 : profile.bandwidth(0.6 * tolerance, order_ / radius);
  if (for_fields)
    edges = std::max(edges, profile.field_bandwidth(tolerance, order_ / radius, radius));
  order_ = std::max(order_, radius * edges / kFirstStep);
  if (is_smooth_ && !is_born && !for_fields) fixed_order_ = 0.6 * inside;

  // Radially, waves drift in phase like (kappa h)^4, and interpolation errs like (kappa h)^6.
  const double drift = 1e-3 * profile.largest_contrast() * index * index * profile.sensitivity();
  const double kappa_width = std::min({1.1 / index, is_born ? 1 : std::pow(tolerance / drift, 0.25),
                                       std::pow(tolerance / 0.003, 1.0 / 6)});
  rings_ = std::max({kappa_radius / kappa_width, 0.75 * order_, 8.0});
}

const char* RingSolver::name() const { return model_ == Model::kBorn ? "born" : "rings"; }

double RingSolver::rings(double fineness) const { return std::ceil(rings_ * fineness + 2.5); }

double RingSolver::order(double fineness) const {
  return std::ceil(fixed_order_ + (order_ - fixed_order_) * fineness);
}

/// The margin grows too, or small scatterers near the centre would converge more slowly than
/// assumed.
std::vector<int> RingSolver::orders(double fineness) const {
  return ring_orders(static_cast<int>(rings(fineness)), static_cast<int>(order(fineness)),
                     6 * std::clamp(fineness, 1.0, 5.0));
}

Discretisation::Level RingSolver::level(double fineness) const {
  const bool is_born = model_ == Model::kBorn;
  const double modes = 2 * order(fineness) + 1;
  const double per_entry = is_born ? 20 : (is_complex_ ? 2.4 : 0.6) * modes;
  const double work = per_entry * modes * modes * rings(fineness);
  const double size = std::max(order(fineness) / kMaxOrder, rings(fineness) / kMaxRings);
  const double bandwidth =
      std::min(order(fineness), 1.4 * rings(fineness)) / problem_->region.radius;
  return {{{"rings", rings(fineness)}, {"order", order(fineness)}},
          work,
          std::max(work / kMaxSweepWork, std::pow(size, 4)),
          is_born ? std::numeric_limits<double>::infinity() : bandwidth};
}

std::unique_ptr<Task<Eigen::MatrixXcd>> RingSolver::start(double fineness) {
  sources_ = nullptr;
  if (is_complex_) return std::make_unique<Pass<Complex>>(*this, fineness);
  return std::make_unique<Pass<double>>(*this, fineness);
}

}  // namespace bornscope
