#include "forward/rings/ring_solver.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "forward/rings/ring_projection.h"
#include "forward/rings/ring_sweep.h"
#include "numerics/angular_basis.h"
#include "numerics/bessel.h"
#include "waves/regular_waves.h"

namespace bornscope {
namespace {

constexpr double kMaxSweepWork = 5e11;  // A minute or two.
constexpr double kMaxOrder = 1000;
constexpr double kMaxRings = 3000;

// These pick the first level, and come from convergence studies.
constexpr double kWidthsPerDigit = 0.5;  // Of the Bessel transition zone, for each digit asked for.
constexpr double kAntennaOrders = 0.8;   // Of the antennas' orders; the second level has all.
constexpr double kEdgeOrders = 1.2;  // Edges excite this many times the orders of smooth contrasts.
constexpr double kSettledOrders = 0.6;  // Of a smooth contrast's, the share that need not grow.
constexpr double kDrift = 1e-3;  // The phase error of a wave, over (kappa h)^4 and the contrast.
constexpr double kWidestRing = 1.1;      // In radians of the wave inside the scatterer.
constexpr double kRingsPerOrder = 0.75;  // With fewer, the rings would limit what is resolved.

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

/// One mesh level: projects the shapes on the rings, then sweeps those or sums their Born terms.
template <class Scalar>
class RingSolver::Pass final : public StagedTask<Eigen::MatrixXcd> {
 public:
  Pass(RingSolver& solver, double fineness)
      : solver_(solver),
        problem_(*solver.problem_),
        projection_(problem_.region, solver.orders(fineness)) {
    const double accuracy =
        problem_.tolerance / kSideErrorMargin / std::pow(fineness, solver.convergence());
    const double kappa = problem_.antennas.kappa;
    const bool is_born = solver.model_ == Model::kBorn;
    add_loop(0.1, static_cast<int>(problem_.scene.shapes.size()),
             [=, this](int shape) { project(problem_.scene.shapes[shape], accuracy); });
    add_step([=, this] {
      sweep_ = std::make_shared<RingSweep<Scalar>>(projection_.contrast(is_born ? 0 : kappa), kappa,
                                                   solver_.for_fields_, problem_.tolerance);
    });
    if (!is_born) {
      add_task(0.9, sweep_);
      return;
    }
    born_sum_.setZero(mode_count(problem_.scale.order()), mode_count(problem_.scale.order()));
    add_loop(0.9, static_cast<int>(solver.rings(fineness)), [=, this](int ring) {
      add_born_term(sweep_->contrast(), ring, kappa, problem_.scale, born_sum_);
    });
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
  void project(const Shape& shape, double accuracy) {
    constexpr double kFewestRings = 30;  // Of the first level, across the bump's radius.
    const double width = problem_.region.radius / solver_.rings(1);
    const bool is_wide_bump =
        std::holds_alternative<Bump>(shape) && support(shape).radius > kFewestRings * width;
    if (solver_.extrapolates_ && is_wide_bump) return projection_.sample(shape);
    projection_.add(shape, accuracy);
  }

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
  RingProjection<Scalar> projection_;
  std::shared_ptr<RingSweep<Scalar>> sweep_;
  Matrix<Scalar> born_sum_;
};

RingSolver::RingSolver(std::shared_ptr<const VolumeProblem> problem, Model model, bool for_fields)
    : problem_(std::move(problem)),
      model_(model),
      for_fields_(for_fields),
      is_complex_(is_complex(problem_->scene)) {
  const ContrastProfile& profile = problem_->profile;
  const double tolerance = std::min(problem_->tolerance, kLoosestTolerance);
  const double radius = problem_->region.radius;
  const double kappa_radius = problem_->antennas.kappa * radius;
  const bool is_born = model == Model::kBorn;

  // The angular order must carry the waves inside the scatterer, and those that reach the antennas.
  const double index = is_born ? 1 : profile.largest_index();
  const double inside = index * kappa_radius;
  const double waves = inside + transition_zone(inside, -kWidthsPerDigit * std::log10(tolerance));
  order_ =
      std::max({waves, kFewestPerRadius, (is_born ? 1 : kAntennaOrders) * problem_->scale.order()});
  is_smooth_ = is_born || profile.truncation_error(inside / radius) < tolerance / kNegligibleEdges;
  if (!is_smooth_) order_ = std::max(order_, kEdgeOrders * waves);
  // The second level must also resolve the edges.
  double edges = is_born ? 0 : profile.bandwidth(kEdgeShare * tolerance, order_ / radius);
  if (for_fields)
    edges = std::max(edges, profile.field_bandwidth(tolerance, order_ / radius, radius));
  order_ = std::max(order_, radius * edges / kFirstStep);
  if (is_smooth_ && !is_born && !for_fields) fixed_order_ = kSettledOrders * inside;

  // Radially, waves drift in phase like (kappa h)^4, and interpolation errs like (kappa h)^6.
  const double drift = kDrift * profile.largest_contrast() * index * index * profile.sensitivity();
  const double drifting = is_born ? 1 : std::pow(tolerance / drift, 0.25);
  const double widest = std::min(kWidestRing / index, interpolation_step(tolerance));
  // Extrapolation removes the drift, at the price of a third level, which comes first. On few
  // rings other errors are as large, and two extrapolations can agree by chance.
  constexpr double kFewestRings = 100;
  constexpr double kLeastGain = 1.5;
  extrapolates_ = !for_fields && widest > kLeastGain * drifting &&
                  kappa_radius > kFewestRings * kFirstStep * widest &&
                  profile.edge_error(inside / radius) < tolerance / kNegligibleEdges;
  const double kappa_width = extrapolates_ ? kFirstStep * widest : std::min(widest, drifting);
  rings_ = std::max({kappa_radius / kappa_width, kRingsPerOrder * order_, kFewestPerRadius});
}

const char* RingSolver::name() const { return model_ == Model::kBorn ? "born" : "rings"; }

double RingSolver::rings(double fineness) const {
  return std::ceil(rings_ * fineness + kRingsOutside);
}

double RingSolver::order(double fineness) const {
  return std::ceil(fixed_order_ + (order_ - fixed_order_) * fineness);
}

/// The margin grows too, or small scatterers near the centre would converge more slowly than
/// assumed.
std::vector<int> RingSolver::orders(double fineness) const {
  constexpr double kMostGrowth = 5;  // Bounds the work on the inner rings.
  return ring_orders(static_cast<int>(rings(fineness)), static_cast<int>(order(fineness)),
                     kOrderMargin * std::clamp(fineness, 1.0, kMostGrowth));
}

Discretisation::Level RingSolver::level(double fineness) const {
  const bool is_born = model_ == Model::kBorn;
  const double modes = 2 * order(fineness) + 1;
  // Operations for each entry of a ring's matrix, on average over the rings.
  constexpr double kBornWork = 20;
  constexpr double kTransformWork = 70;      // The FFTs, as operations of a matrix product.
  constexpr double kRecombiningWork = 0.04;  // For each mode.
  const double per_entry = is_born       ? kBornWork
                           : is_complex_ ? 2 * kTransformWork + 4 * kRecombiningWork * modes
                                         : kTransformWork + kRecombiningWork * modes;
  const double work = per_entry * modes * modes * rings(fineness);
  const double size = std::max(order(fineness) / kMaxOrder, rings(fineness) / kMaxRings);
  const double bandwidth =
      std::min(order(fineness), kOrdersPerRing * rings(fineness)) / problem_->region.radius;
  return {{{"rings", rings(fineness)}, {"order", order(fineness)}},
          work,
          std::max(work / kMaxSweepWork, std::pow(size, 4)),
          is_born ? std::numeric_limits<double>::infinity() : bandwidth,
          extrapolates_ ? 1 / (rings(fineness) - kRingsOutside) : 0};
}

std::unique_ptr<Task<Eigen::MatrixXcd>> RingSolver::start(double fineness) {
  sources_ = nullptr;
  if (is_complex_) return std::make_unique<Pass<Complex>>(*this, fineness);
  return std::make_unique<Pass<double>>(*this, fineness);
}

}  // namespace bornscope
