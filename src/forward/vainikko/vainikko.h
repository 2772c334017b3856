#pragma once

#include <memory>

#include "forward/common/mesh_levels.h"

namespace bornscope {

/// Vainikko's solver: the Lippmann-Schwinger equation, collocated on a square grid with the
/// convolution by FFT, and solved by GMRES for one incident wave after another. Its tasks throw a
/// ComputationError if GMRES does not converge.
class Vainikko final : public Discretisation {
 public:
  explicit Vainikko(std::shared_ptr<const VolumeProblem> problem);

  [[nodiscard]] const char* name() const override { return "vainikko"; }
  [[nodiscard]] double convergence() const override { return 3; }
  [[nodiscard]] Level level(double fineness) const override;
  [[nodiscard]] std::unique_ptr<Task<Eigen::MatrixXcd>> start(double fineness) override;

 private:
  [[nodiscard]] int cells(double fineness) const;

  std::shared_ptr<const VolumeProblem> problem_;
  double cells_;  ///< Across the scene, at fineness 1.
};

/// The problem's response with so many cells across the scene, and GMRES run to a relative
/// `residual`.
std::unique_ptr<Task<Eigen::MatrixXcd>> start_vainikko(std::shared_ptr<const VolumeProblem> problem,
                                                       int cells, double residual,
                                                       int max_iterations = 2000);

}  // namespace bornscope
