#pragma once

#include <memory>
#include <optional>

#include "forward/rings/ring_solver.h"
#include "forward/rings/scattered_field.h"
#include "model/image.h"

namespace bornscope {

struct WaveFieldOptions {
  double kappa = 0;
  double direction = 0;  ///< In which the plane wave travels, in radians.
  Model model = Model::kFull;
  Region region{};
  int grid = 256;
  int directions = 250;  ///< Of the far field.
  /// On the relative L2 error of the scattered field, over the smallest disc that holds the scene.
  double tolerance = 1e-2;
};

/// Over the whole of the region's bounding square. The total field is the sum of the two.
struct WaveField {
  Image incident;
  Image scattered;
  Eigen::VectorXcd far_field;
  SolverSummary summary;
};

/// The wave inside and around a valid scene that one plane wave falls on.
class WaveFieldTask final : public StagedTask<WaveField> {
 public:
  WaveFieldTask(const Scene& scene, const WaveFieldOptions& options);

  [[nodiscard]] WaveField take_result() override { return std::move(result_); }

 private:
  void radiate();
  void fill_column(int column);

  double kappa_;
  Point direction_;
  WaveField result_;
  Point center_ = Point::Zero();
  std::shared_ptr<RingSolver> solver_;
  std::unique_ptr<MeshLevels> levels_;  ///< Null once it has finished.
  std::optional<ScatteredField> field_;
};

}  // namespace bornscope
