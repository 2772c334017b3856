#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "forward/common/mesh_levels.h"

namespace bornscope {

/// The modes of q u on equally wide rings, for the field u that a plane wave causes.
struct RingSources {
  double width = 0;
  std::vector<Eigen::VectorXcd> rings;
};

/// Projects the scene on rings about its centre, and sweeps them or sums their Born terms.
class RingSolver final : public Discretisation {
 public:
  /// With `for_fields`, the rings also resolve the field near edges.
  RingSolver(std::shared_ptr<const VolumeProblem> problem, Model model, bool for_fields = false);

  [[nodiscard]] const char* name() const override;
  [[nodiscard]] double convergence() const override { return is_smooth_ || extrapolates_ ? 4 : 3; }
  [[nodiscard]] Level level(double fineness) const override;
  [[nodiscard]] std::unique_ptr<Task<Eigen::MatrixXcd>> start(double fineness) override;

  /// From the last level that was finished. Needs `for_fields`.
  [[nodiscard]] RingSources sources(const Point& direction) const { return sources_(direction); }

 private:
  template <class Scalar>
  class Pass;

  [[nodiscard]] double rings(double fineness) const;
  [[nodiscard]] double order(double fineness) const;
  [[nodiscard]] std::vector<int> orders(double fineness) const;

  std::shared_ptr<const VolumeProblem> problem_;
  Model model_;
  bool for_fields_;
  bool is_complex_;
  bool is_smooth_;  ///< Whether the contrast's edges, if it has any, do not matter.
  bool extrapolates_ = false;
  double rings_;
  double order_;
  double fixed_order_ = 0;  ///< The part of the order that does not grow with the fineness.
  std::function<RingSources(const Point&)> sources_;
};

}  // namespace bornscope
