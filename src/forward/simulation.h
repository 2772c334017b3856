#pragma once

#include <memory>

#include "forward/aperture.h"
#include "forward/common/solution.h"
#include "model/antennas.h"
#include "model/far_field.h"
#include "model/scene.h"
#include "numerics/task.h"

namespace bornscope {

enum class Solver { kAuto, kMultipole, kVainikko, kRings };

struct SimulationOptions {
  Antennas antennas{};
  Model model = Model::kBorn;
  Solver solver = Solver::kAuto;
  double tolerance = 1e-2;  ///< On the relative Frobenius error of the data.
  Aperture aperture{};
};

struct SimulatedField {
  FarField field;
  SolverSummary summary;
};

/// The data of a valid scene at one wave number, without noise.
class Simulation final : public Task<SimulatedField> {
 public:
  Simulation(const Scene& scene, const SimulationOptions& options);

  bool advance() override { return solver_->advance(); }
  [[nodiscard]] double progress() const override { return solver_->progress(); }
  [[nodiscard]] SimulatedField take_result() override;

 private:
  Antennas antennas_;
  double kappa_radius_;
  Mask measured_;
  std::unique_ptr<Task<Solution>> solver_;
};

/// Throws unless the request is within the limits. Returns kappa * R for the smallest disc that
/// holds the scene.
double check_simulation(const Scene& scene, const Antennas& antennas, double tolerance);

/// 250, or more if it takes more to resolve the scene and the default region of interest.
/// Throws if the scene is too many wavelengths wide to be simulated.
int default_directions(const Scene& scene, double kappa);

}  // namespace bornscope
