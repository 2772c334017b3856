#include "forward/common/mesh_levels.h"

#include <algorithm>
#include <utility>

namespace bornscope {
namespace {

constexpr double kLeastStep = 1.2;    // Closer levels differ too little to show the error.
constexpr double kLargestStep = 1.8;  // The order of convergence is not to be trusted further.
constexpr double kSearchStep = 1.05;  // Of the search for a first level within the limits.
constexpr double kCoarsest = 1e-9;    // Ends that search where no bandwidth does.
constexpr double kTrimStep = 1.03;    // Of the search for a later level.
constexpr double kSafety = 1.4;  // On the error estimate, for convergence that is not yet regular.
constexpr double kAim = 0.7;  // The next level aims at this share of the tolerance, to be the last.
constexpr double kHopelessLoad = 30;      // Times the limits: such a tolerance is out of reach.
constexpr double kHopelessEffort = 0.05;  // The share of the limits that is then spent.
constexpr double kNegligibleData = 1e-5;  // Of the size that the contrast could give them.
constexpr double kRoundingLevel = 3e-9;   // Below this, an error that grows again is rounding.

}  // namespace

MeshLevels::MeshLevels(std::shared_ptr<const VolumeProblem> problem,
                       std::shared_ptr<Discretisation> method)
    : problem_(std::move(problem)), method_(std::move(method)) {
  const double wave_number = problem_->antennas.kappa * problem_->profile.largest_index();
  const int steps = method_->level(fineness_).width > 0 ? 2 : 1;
  const auto load = [&] { return method_->level(fineness_ * std::pow(step_, steps)).load; };
  const auto can_shrink = [&] {
    return fineness_ > kCoarsest &&
           method_->level(fineness_ / kSearchStep).bandwidth >= wave_number;
  };
  if (load() > kHopelessLoad) max_load_ = kHopelessEffort;
  while (load() > max_load_ && can_shrink()) fineness_ /= kSearchStep;
  require(load() <= 1, "Inside the scatterer the wave number times the scene's radius reaches ",
          to_text(wave_number * problem_->region.radius, 4),
          ", which is too much for the solver. Lower kappa or the contrast, ",
          steps > 1 ? "loosen the tolerance, " : "", "or shrink the scene.");
  for (int k = 0; k <= steps; ++k) {
    work_planned_ += method_->level(fineness_ * std::pow(step_, k)).work;
  }
}

bool MeshLevels::advance() {
  if (!level_) level_ = method_->start(fineness_);
  if (level_->advance()) return true;
  response_ = level_->take_result();
  level_.reset();
  if (!response_.allFinite()) {
    throw ComputationError("The solver overflowed. Change kappa slightly, or lower the contrast.");
  }
  work_done_ += method_->level(fineness_).work;
  if (method_->level(fineness_).width > 0 && !extrapolate()) {
    fineness_ *= step_;
    return true;
  }
  return choose_next_level(problem_->comparable(response_));
}

bool MeshLevels::extrapolate() {
  const double width = method_->level(fineness_).width;
  const double gain =
      std::pow(std::exchange(coarser_width_, width) / width, method_->convergence());
  const Eigen::MatrixXcd coarser = std::exchange(coarser_, response_);
  if (coarser.size() == 0) return false;
  response_ += (response_ - coarser) / (gain - 1);
  return true;
}

bool MeshLevels::choose_next_level(Eigen::MatrixXcd latest) {
  if (previous_.size() == 0) {
    previous_ = std::move(latest);
    fineness_ *= step_;
    return true;
  }
  // If errors fall like fineness^-p, the change is (step^p - 1) times the error that remains.
  const double power = convergence();
  const double change = (latest - previous_).norm();
  const double previous_error = error_;
  error_ = change == 0 ? 0 : kSafety * change / latest.norm() / (std::pow(step_, power) - 1);
  // Where the limits cut the plan short, thin parts may have gone unseen at both levels.
  const double planned = coarser_width_ > 0 ? kFirstStep * kFirstStep : kFirstStep;
  if (fineness_ < planned) error_ = std::max(error_, modelled_error(fineness_));
  if (error_ <= problem_->tolerance) return false;
  // If shapes cancel, or the aperture receives almost nothing, the data are nearly zero and their
  // relative error may never fall. Then it is enough that the change is tiny in absolute terms.
  const double full_size =
      std::min(1.0, square(problem_->antennas.kappa) * problem_->profile.mass());
  const double mean_change = change / std::sqrt(latest.size());
  if (mean_change < kNegligibleData * problem_->tolerance * full_size) return false;
  if (error_ < kRoundingLevel && error_ > previous_error) return false;

  step_ = std::clamp(std::pow(error_ / (kAim * problem_->tolerance), 1 / power), kLeastStep,
                     kLargestStep);
  while (step_ > 1 && method_->level(fineness_ * step_).load > max_load_) step_ /= kTrimStep;
  if (step_ < kLeastStep) return false;
  previous_ = std::move(latest);
  progress_before_ = progress();
  fineness_ *= step_;
  work_done_ = 0;
  work_planned_ = method_->level(fineness_).work;
  return true;
}

double MeshLevels::modelled_error(double fineness) const {
  const double bandwidth = method_->level(fineness).bandwidth;
  return std::isfinite(bandwidth) ? problem_->profile.truncation_error(bandwidth) : 0;
}

/// Parts that are thinner than the resolution converge more slowly than edges do.
double MeshLevels::convergence() const {
  constexpr double kSlowest = 0.7;  // A lower order would blow up the error estimate.
  const double modelled = modelled_error(fineness_);
  if (modelled <= problem_->tolerance / kNegligibleEdges) return method_->convergence();
  return std::clamp(std::log(modelled_error(fineness_ / step_) / modelled) / std::log(step_),
                    kSlowest, method_->convergence());
}

double MeshLevels::progress() const {
  constexpr double kPlannedShare = 0.7;  // The rest is kept for levels that may follow.
  const double within = level_ ? level_->progress() * method_->level(fineness_).work : 0;
  return progress_before_ +
         (1 - progress_before_) * kPlannedShare * (work_done_ + within) / work_planned_;
}

SolverSummary MeshLevels::summary() const {
  SolverSummary summary{method_->name(), method_->level(fineness_).resolution, {}};
  judge(summary, error_, problem_->tolerance);
  return summary;
}

Solution MeshLevels::take_result() { return {problem_->data(response_), summary()}; }

}  // namespace bornscope
