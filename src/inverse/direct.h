#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/diagnostics.h"
#include "inverse/triangular_method.h"
#include "model/image.h"
#include "numerics/task.h"

namespace bornscope {

enum class DirectMethod { kTriangular, kProlate, kNufft };

struct DirectOptions {
  Region region;
  DirectMethod method = DirectMethod::kTriangular;
  TriangularOptions triangular;
  int grid = 256;
  bool real = false;       ///< The contrast is known to be real.
  bool born_data = false;  ///< The data are known to hold no multiple scattering.
};

struct DirectSummary {
  std::optional<int> truncation;
  std::optional<double> cutoff;  ///< Relative to the largest singular value or eigenvalue.
  std::optional<double> kept_share;
  double noise = 0;  ///< As given, or else as estimated.
  double strength = 0;
  std::vector<Warning> warnings;
};

struct DirectResult {
  Image contrast;
  DirectSummary summary;
};

/// Inverts the Born approximation at one wave number, and says what may spoil the picture.
class DirectReconstruction : public Task<DirectResult> {
 public:
  DirectReconstruction(const FarField& field, const DirectOptions& options);

  bool advance() override { return offline_stage_->advance(); }
  [[nodiscard]] double progress() const override { return offline_stage_->progress(); }
  DirectResult take_result() override;

 private:
  DirectOptions options_;
  double kappa_radius_;
  Diagnosis diagnosis_;
  DirectSummary summary_;
  std::unique_ptr<OfflineStage> offline_stage_;
};

inline DirectResult reconstruct(const FarField& field, const DirectOptions& options = {}) {
  return DirectReconstruction(field, options).finish();
}

}  // namespace bornscope
