#pragma once

#include <optional>
#include <vector>

#include "inverse/automatic/focus.h"
#include "inverse/automatic/hypothesis.h"
#include "inverse/selection.h"

namespace bornscope {

struct AutomaticResult {
  DirectResult direct;                 ///< By the triangular method.
  Linearisation linearisation;         ///< Of the direct picture.
  std::optional<NewtonResult> newton;  ///< If there is one, it is the result.
  NewtonOptions options;  ///< As they were chosen: `real`, the region and the bounds of a fit.
  double kappa;           ///< The highest wave number in the result.
  std::vector<Reason> reasons;
  std::vector<double> kappas{};         ///< All the wave numbers in the result.
  std::vector<ScaleEstimate> scales{};  ///< Where the scale was unknown.

  [[nodiscard]] const Image& contrast() const {
    return newton ? newton->contrast : direct.contrast;
  }
  [[nodiscard]] const std::vector<Warning>& warnings() const {
    return newton ? newton->warnings : direct.summary.warnings;
  }
  [[nodiscard]] Verdict verdict() const { return verdict_of(warnings()); }
};

/// The best picture that can be had with no advice: a direct one at once, and then, unless these
/// are Born data, the best that Newton's method can find.
///
/// It takes Newton's options. Without `real`, the data decide whether the contrast is real.
class AutomaticReconstruction final : public StagedTask<AutomaticResult> {
 public:
  /// The picture is one of the options' region.
  AutomaticReconstruction(Measurement measurement, const NewtonOptions& options);

  /// The selection's region holds in place of the options'. Unless it is given, it may grow.
  AutomaticReconstruction(Recording recording, const Selection& selection,
                          const NewtonOptions& options);

  AutomaticResult take_result() override;

  /// How many pictures there have been, from the direct one on.
  [[nodiscard]] size_t pictures() const { return pictures_; }

  /// The latest of them, once there is one. A direct picture has the step 0 and a misfit of NaN.
  [[nodiscard]] Image picture() const {
    return framed(shown_ ? shown_->picture() : direct_->contrast);
  }
  [[nodiscard]] NewtonIterate state() const {
    return shown_ ? shown_->history().back() : direct_state_;
  }

 private:
  void add_examination();
  [[nodiscard]] std::unique_ptr<Task<DirectResult>> start_direct(bool is_born);
  [[nodiscard]] std::unique_ptr<Task<Trial>> start_search();
  void take_fit(Trial best);
  [[nodiscard]] std::vector<Reason> reasons() const;
  void show(const std::shared_ptr<NewtonReconstruction>& fit);
  [[nodiscard]] Image framed(const Image& picture) const;

  Inquiry inquiry_;
  Selected selected_;
  Hypothesis chosen_;
  std::optional<DirectResult> direct_;
  DirectOptions direct_options_;
  NewtonIterate direct_state_{};
  std::optional<NewtonResult> fit_;
  std::vector<Warning> fit_findings_;

  size_t pictures_ = 0;
  std::shared_ptr<NewtonReconstruction> shown_;  ///< Null for the direct picture.
};

}  // namespace bornscope
