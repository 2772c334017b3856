#include "forward/common/mesh_levels.h"

#include <algorithm>
#include <cmath>

namespace bornscope {
namespace {

constexpr double kLeastStep = 1.2;
constexpr double kLargestStep = 1.8;
constexpr double kSafety = 1.4;
/// A tolerance that would take this many times the limit is out of reach, and only a twentieth of
/// the limit is spent on it.
constexpr double kHopelessLoad = 30;
constexpr double kSilence = 1e-5;
constexpr double kRoundingLevel = 3e-9;

}  // namespace

MeshLevels::MeshLevels(std::shared_ptr<const VolumeProblem> problem,
                       std::shared_ptr<Discretisation> method)
    : problem_(std::move(problem)), method_(std::move(method)) {
  const double wave_number = problem_->antennas.kappa * problem_->profile.largest_index();
  const auto load = [&] { return method_->level(fineness_ * step_).load; };
  const auto can_shrink = [&] {
    return fineness_ > 1e-9 && method_->level(fineness_ / 1.05).bandwidth >= wave_number;
  };
  if (load() > kHopelessLoad) max_load_ = 0.05;
  while (load() > max_load_ && can_shrink()) fineness_ /= 1.05;
  require(load() <= 1, "Inside the scatterer the wave number times the scene's radius reaches ",
          to_text(wave_number * problem_->region.radius, 4),
          ", which is too much for the solver. Lower kappa or the contrast, or shrink the scene.");
  work_planned_ = method_->level(fineness_).work + method_->level(fineness_ * step_).work;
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
  return judge_level(problem_->yardstick(response_));
}

bool MeshLevels::judge_level(Eigen::MatrixXcd yardstick) {
  std::swap(yardstick, yardstick_);
  if (yardstick.size() == 0) {
    fineness_ *= step_;
    return true;
  }
  // If errors fall like fineness^-p, the change is (step^p - 1) times the error that remains.
  const double power = convergence();
  const double change = (yardstick_ - yardstick).norm();
  const double previous_error = error_;
  error_ = change == 0 ? 0 : kSafety * change / yardstick_.norm() / (std::pow(step_, power) - 1);
  // Where the limits cut the plan short, thin parts may have gone unseen at both levels.
  if (fineness_ < kFirstStep) error_ = std::max(error_, modelled_error(fineness_));
  if (error_ <= problem_->tolerance) return false;
  // Shapes that cancel, or an aperture that hears almost nothing, leave no data to be relative to.
  const double loudest =
      std::min(1.0, std::pow(problem_->antennas.kappa, 2) * problem_->profile.mass());
  if (change / std::sqrt(yardstick_.size()) < kSilence * problem_->tolerance * loudest)
    return false;
  if (error_ < kRoundingLevel && error_ > previous_error) return false;

  step_ = std::clamp(std::pow(error_ / (0.7 * problem_->tolerance), 1 / power), kLeastStep,
                     kLargestStep);
  while (step_ > 1 && method_->level(fineness_ * step_).load > max_load_) step_ /= 1.03;
  if (step_ < kLeastStep) return false;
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
  constexpr double kSlowest = 0.7;
  const double modelled = modelled_error(fineness_);
  if (modelled <= problem_->tolerance / 30) return method_->convergence();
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
