#include "forward/wave_field.h"

#include <cmath>

#include "forward/simulation.h"
#include "model/findings.h"
#include "model/limits.h"

namespace bornscope {

WaveFieldTask::WaveFieldTask(const Scene& scene, const WaveFieldOptions& options)
    : kappa_(options.kappa),
      direction_(std::cos(options.direction), std::sin(options.direction)),
      result_{{options.region, options.grid}, {options.region, options.grid}, {}, {}} {
  const Antennas antennas{kappa_, options.directions, options.directions};
  check_simulation(scene, antennas, options.tolerance);
  require(kappa_ * (options.region.center.norm() + options.region.radius) < kMaxKappaDistance,
          "The region is too many wavelengths from the origin. Move or shrink it, or lower kappa.");
  result_.far_field.setZero(options.directions);
  result_.summary.solver = options.model == Model::kBorn ? "born" : "rings";
  const double pixels = kPi * options.grid / (kappa_ * options.region.radius);  // To a wavelength.
  if (pixels < 2) {
    result_.summary.warnings.push_back(
        finding(Code::kCoarseGrid,
                message("A wavelength spans only ", to_text(pixels, 2),
                        " pixels, so the picture will show false patterns. "
                        "Use a finer grid or a smaller region."),
                {{"pixelsPerWavelength", pixels}}));
  }
  if (!scene.shapes.empty()) {
    const auto problem = std::make_shared<VolumeProblem>(scene, antennas, options.tolerance,
                                                         options.tolerance / kSideErrorMargin);
    center_ = problem->region.center;
    solver_ = std::make_shared<RingSolver>(problem, options.model, /*for_fields=*/true);
    levels_ = std::make_unique<MeshLevels>(problem, solver_);
    add_task(0.8, levels_);
    add_step([this] { radiate(); });
  }
  add_loop(0.2, options.grid, [this](int column) { fill_column(column); });
}

void WaveFieldTask::fill_column(int column) {
  for (int row = 0; row < result_.incident.grid(); ++row) {
    const Point point = result_.incident.pixel_center(row, column);
    result_.incident.values(row, column) = std::polar(1.0, kappa_ * direction_.dot(point));
    if (field_) result_.scattered.values(row, column) = field_->at(point - center_);
  }
}

void WaveFieldTask::radiate() {
  const Region& region = result_.incident.region;
  field_.emplace(solver_->sources(direction_), kappa_,
                 (region.center - center_).norm() + std::numbers::sqrt2 * region.radius);
  result_.far_field = field_->far_field(center_, static_cast<int>(result_.far_field.size()));
  SolverSummary summary = levels_->summary();
  const auto& earlier = result_.summary.warnings;
  summary.warnings.insert(summary.warnings.end(), earlier.begin(), earlier.end());
  result_.summary = std::move(summary);
  levels_.reset();
  solver_.reset();
}

}  // namespace bornscope
