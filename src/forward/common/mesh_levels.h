#pragma once

#include <memory>

#include "forward/common/solution.h"
#include "forward/common/volume_problem.h"
#include "numerics/task.h"

namespace bornscope {

/// The fineness of the second level.
inline constexpr double kFirstStep = 1.3;

/// A way to solve a volume problem at any fineness. At 1, it is expected just to miss the
/// tolerance.
class Discretisation {
 public:
  struct Level {
    Numbers resolution;
    double work;       ///< Real operations, roughly.
    double load;       ///< The share of the time or the memory allowed, whichever is greater.
    double bandwidth;  ///< The spatial frequency that is resolved, or infinity if none is cut.
  };

  virtual ~Discretisation() = default;
  [[nodiscard]] virtual const char* name() const = 0;
  /// The error falls at least like this power of the fineness.
  [[nodiscard]] virtual double convergence() const = 0;
  [[nodiscard]] virtual Level level(double fineness) const = 0;
  /// Computes the problem's response.
  [[nodiscard]] virtual std::unique_ptr<Task<Eigen::MatrixXcd>> start(double fineness) = 0;
};

/// Solves ever more finely, until two solutions are close enough to show that the finer one meets
/// the tolerance. Warns if the limits on time and memory come first.
class MeshLevels final : public Task<Solution> {
 public:
  /// Throws if even the wavelength cannot be resolved within the limits.
  MeshLevels(std::shared_ptr<const VolumeProblem> problem, std::shared_ptr<Discretisation> method);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  [[nodiscard]] Solution take_result() override;

  /// Once `advance` has returned false.
  [[nodiscard]] SolverSummary summary() const;

 private:
  /// Picks the next fineness, and returns whether there is one.
  bool judge_level(Eigen::MatrixXcd yardstick);
  [[nodiscard]] double modelled_error(double fineness) const;
  [[nodiscard]] double convergence() const;

  std::shared_ptr<const VolumeProblem> problem_;
  std::shared_ptr<Discretisation> method_;
  std::unique_ptr<Task<Eigen::MatrixXcd>> level_;
  Eigen::MatrixXcd response_;
  Eigen::MatrixXcd yardstick_;
  double fineness_ = 1;
  double step_ = kFirstStep;
  double max_load_ = 1;
  double error_ = 1;
  double work_done_ = 0;
  double work_planned_ = 0;
  double progress_before_ = 0;  ///< When the plan was last extended.
};

}  // namespace bornscope
