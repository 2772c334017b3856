#pragma once

#include <cmath>
#include <memory>

#include "forward/common/solution.h"
#include "forward/common/volume_problem.h"
#include "numerics/task.h"

namespace bornscope {

/// The fineness of the second level: enough to halve an error of third order.
inline constexpr double kFirstStep = 1.3;

// These pick the first level, and come from convergence studies.
inline constexpr double kLoosestTolerance = 0.1;  ///< A coarser mesh would not follow the waves.
inline constexpr double kEdgeShare = 0.6;  ///< Of the tolerance, for edges on the second level.
inline constexpr double kNegligibleEdges = 30;  ///< Edges that err this much less do not matter.
inline constexpr double kFewestPerRadius = 8;   ///< Rings, orders or cells, for the smallest scene.

/// kappa h for the mesh width h at which the stencils, which err by 0.003 (kappa h)^6, just do.
inline double interpolation_step(double tolerance) { return std::pow(tolerance / 0.003, 1.0 / 6); }

/// A way to solve a volume problem on meshes of any fineness, which is one over the mesh width in a
/// unit of its own: at 1, the mesh is expected just to miss the tolerance.
class Discretisation {
 public:
  struct Level {
    Numbers resolution;
    double work;       ///< Real operations, roughly.
    double load;       ///< The share of the time or the memory allowed, whichever is greater.
    double bandwidth;  ///< The spatial frequency that is resolved, or infinity if none is cut.
    double width = 0;  ///< Of the mesh, in any unit, if the levels are to be extrapolated.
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
/// the tolerance. Where the error is a clean power of the mesh width, each solution may first be
/// extrapolated from two levels, after Richardson. Warns if the limits on time and memory come
/// first.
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
  /// Replaces `response_` by its extrapolation. Returns false at the first level, which has none.
  bool extrapolate();
  /// Estimates the latest level's error. Returns whether a finer level is to follow.
  bool choose_next_level(Eigen::MatrixXcd latest);
  [[nodiscard]] double modelled_error(double fineness) const;
  [[nodiscard]] double convergence() const;

  std::shared_ptr<const VolumeProblem> problem_;
  std::shared_ptr<Discretisation> method_;
  std::unique_ptr<Task<Eigen::MatrixXcd>> level_;
  Eigen::MatrixXcd response_;
  Eigen::MatrixXcd coarser_;   ///< The level before, as it was computed,
  double coarser_width_ = 0;   ///< and its width.
  Eigen::MatrixXcd previous_;  ///< The level before, as `VolumeProblem::comparable` gives it.
  double fineness_ = 1;
  double step_ = kFirstStep;
  double max_load_ = 1;
  double error_ = 1;
  double work_done_ = 0;
  double work_planned_ = 0;
  double progress_before_ = 0;  ///< When the plan was last extended.
};

}  // namespace bornscope
