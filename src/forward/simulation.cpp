#include "forward/simulation.h"

#include <algorithm>

#include "forward/born/born.h"
#include "forward/multipole/multipole.h"
#include "forward/rings/ring_solver.h"
#include "forward/vainikko/vainikko.h"
#include "model/findings.h"
#include "model/limits.h"
#include "numerics/angular_basis.h"
#include "numerics/bessel.h"

namespace bornscope {
namespace {

constexpr double kMinKappaRadius = 1e-12;

/// kappa * R for the smallest disc that holds the scene.
double checked_kappa_radius(const Scene& scene, double kappa) {
  validate_kappa(kappa);
  if (scene.shapes.empty()) return 0;
  const double radius = support(scene).radius;
  require(kappa * radius <= kMaxKappaRadius, "The scene has radius ", to_text(radius, 3),
          ", so kappa * R = ", to_text(kappa * radius, 4), ", but the limit is ", kMaxKappaRadius,
          ". Lower kappa or shrink the scene.");
  require(kappa * radius >= kMinKappaRadius, "The scene has kappa * R = ", kappa * radius,
          ", but at least ", kMinKappaRadius, " is needed. Raise kappa.");
  return kappa * radius;
}

std::shared_ptr<VolumeProblem> volume_problem(const Scene& scene, const SimulationOptions& options,
                                              const Mask& measured) {
  return std::make_shared<VolumeProblem>(scene, options.antennas, options.tolerance,
                                         options.tolerance / kSideErrorMargin, measured);
}

bool is_series_faster(const Scene& scene, const SimulationOptions& options) {
  const Antennas& antennas = options.antennas;
  const auto series_work = multipole_work(scene, antennas, options.tolerance);
  if (!series_work) return false;
  try {
    const auto problem = volume_problem(scene, options, {});
    const auto level = RingSolver(problem, Model::kFull).level(kFirstStep);
    // Before that level comes a coarser one, and often a finer one after it.
    constexpr double kLevels = 2.5;
    constexpr double kOverhead = 2e7;  // Of projecting the shapes, in operations.
    const double modes = mode_count(problem->scale.order());
    const double data_work = 8 * modes * antennas.sources * (modes + antennas.receivers);
    return level.load > 1 || *series_work < kLevels * level.work + data_work + kOverhead;
  } catch (const InputError&) {  // Antennas can stand nearer to single discs than to the whole.
    return true;
  }
}

std::unique_ptr<Task<Solution>> start_full(const Scene& scene, const SimulationOptions& options,
                                           const Mask& measured) {
  const Solver solver = options.solver;
  if (scene.shapes.empty() || solver == Solver::kMultipole ||
      (solver == Solver::kAuto && is_series_faster(scene, options))) {
    return start_multipole(scene, options.antennas, options.tolerance,
                           /*is_thorough=*/solver == Solver::kMultipole);
  }
  const auto problem = volume_problem(scene, options, measured);
  if (solver == Solver::kVainikko) {
    return std::make_unique<MeshLevels>(problem, std::make_shared<Vainikko>(problem));
  }
  return std::make_unique<MeshLevels>(problem, std::make_shared<RingSolver>(problem, Model::kFull));
}

}  // namespace

double check_simulation(const Scene& scene, const Antennas& antennas, double tolerance) {
  validate(antennas);
  require(tolerance > 0 && tolerance < 1, "The tolerance must lie between 0 and 1, not ", tolerance,
          ".");
  return checked_kappa_radius(scene, antennas.kappa);
}

Simulation::Simulation(const Scene& scene, const SimulationOptions& options)
    : antennas_(options.antennas),
      kappa_radius_(check_simulation(scene, antennas_, options.tolerance)),
      measured_(options.aperture.mask(antennas_)) {
  solver_ = options.model == Model::kBorn
                ? start_born(scene, antennas_, options.tolerance, measured_)
                : start_full(scene, options, measured_);
}

SimulatedField Simulation::take_result() {
  auto [values, summary] = solver_->take_result();
  for (Eigen::Index i = 0; i < measured_.size(); ++i) {
    if (measured_(i) == 0) values(i) = 0;
  }
  const int fewest = std::min(antennas_.receivers, antennas_.sources);
  if (const int needed = directions_needed(kappa_radius_); fewest < needed) {
    summary.warnings.push_back(
        finding(Code::kFewDirections,
                message(fewest, " directions cannot resolve the scene's kappa * R = ",
                        to_text(kappa_radius_, 3), ": a direct reconstruction needs at least ",
                        needed, ". Lower kappa or use more directions."),
                {{"needed", needed}}));
  }
  return {{antennas_.kappa, std::move(values), std::move(measured_), antennas_.source_distance,
           antennas_.receiver_distance, antennas_.source_placement, antennas_.receiver_placement},
          std::move(summary)};
}

int default_directions(const Scene& scene, double kappa) {
  double size = checked_kappa_radius(scene, kappa);
  if (kappa <= kMaxKappaRadius) size = std::max(size, kappa);
  // The margin holds the tail of the signal, and some orders in which noise stands alone.
  const int needed = directions_needed(size + transition_zone(size, 4) + 4);
  constexpr int kUsual = 250;  // As in the paper's Examples 5.1 and 5.2.
  return std::max(kUsual, (needed + 9) / 10 * 10);
}

}  // namespace bornscope
