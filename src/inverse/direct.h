#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "inverse/methods.h"

namespace bornscope {

/// Throws if the list holds no method of this name.
DirectMethod direct_method_named(std::string_view name);

struct DirectSummary {
  double noise = 0;  ///< As given, or else as estimated.
  double strength = 0;
  std::optional<double> cutoff;  ///< Relative to the largest singular value or eigenvalue.
  std::optional<int> truncation;
  std::optional<double> kept_share;
  std::optional<int> prolates;  ///< How many were kept.
  std::optional<double> largest_eigenvalue;
  std::vector<Warning> warnings;
  Numbers facts;  ///< All that the method reports, the optional figures above included.
};

struct DirectResult {
  Image contrast;
  DirectSummary summary;

  [[nodiscard]] Verdict verdict() const { return verdict_of(summary.warnings); }
};

/// Inverts the linearised problem at one wave number, and says what may spoil the picture.
class DirectReconstruction final : public Task<DirectResult> {
 public:
  DirectReconstruction(const FarField& field, const DirectOptions& options);

  /// From an examination in the options' region, which need not be done yet.
  DirectReconstruction(std::shared_ptr<Examination> examination, const DirectOptions& options);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  DirectResult take_result() override;

 private:
  void start_method();

  DirectOptions options_;
  std::shared_ptr<Examination> examination_;
  double examination_share_;  ///< Of the progress.
  std::unique_ptr<PreparedData> data_;
  MethodTask method_;
};

inline DirectResult reconstruct(const FarField& field, const DirectOptions& options = {}) {
  return DirectReconstruction(field, options).finish();
}

}  // namespace bornscope
