#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "diagnostics/diagnosis.h"
#include "inverse/triangular/triangular.h"
#include "model/image.h"
#include "numerics/task.h"
#include "preparation/completion.h"

namespace bornscope {

enum class DirectMethod { kTriangular, kProlate, kNufft };

struct DirectOptions {
  Region region{};
  DirectMethod method = DirectMethod::kTriangular;
  TriangularOptions triangular{};  ///< The prolate method takes a given cut-off from here too.
  int grid = 256;
  bool real = false;       ///< The contrast is known to be real.
  bool born_data = false;  ///< The data are known to hold no multiple scattering.
};

struct DirectSummary {
  double noise = 0;  ///< As given, or else as estimated.
  double strength = 0;
  std::optional<double> cutoff;  ///< Relative to the largest singular value or eigenvalue.
  std::optional<int> truncation;
  std::optional<double> kept_share;
  std::optional<int> prolates;  ///< How many were kept.
  std::optional<double> largest_eigenvalue;
  std::vector<Warning> warnings;
};

struct DirectResult {
  Image contrast;
  DirectSummary summary;
};

/// Inverts the Born approximation at one wave number, and says what may spoil the picture.
class DirectReconstruction final : public Task<DirectResult> {
 public:
  DirectReconstruction(const FarField& field, const DirectOptions& options);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  DirectResult take_result() override;

 private:
  void accept(const Completion& completion);
  void start_method();
  [[nodiscard]] std::unique_ptr<Task<Image>> start_triangular();
  [[nodiscard]] std::unique_ptr<Task<Image>> start_prolate();

  DirectOptions options_;
  double kappa_;
  DirectSummary summary_;
  std::unique_ptr<Task<Completion>> completion_;  ///< Null for a complete far field.
  std::unique_ptr<Diagnosis> diagnosis_;
  std::unique_ptr<Task<Image>> method_;
};

inline DirectResult reconstruct(const FarField& field, const DirectOptions& options = {}) {
  return DirectReconstruction(field, options).finish();
}

}  // namespace bornscope
