#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/automatic/focus.h"
#include "inverse/automatic/search.h"

namespace bornscope {

struct AutomaticResult {
  DirectResult direct;                 ///< By the triangular method.
  Linearisation linearisation;         ///< Of the direct picture.
  std::optional<NewtonResult> newton;  ///< If there is one, it is the result.
  NewtonOptions options;               ///< As they were chosen: `real`, and the bounds of a fit.
  double kappa;                        ///< The highest wave number in the result.
  std::vector<Reason> reasons;

  [[nodiscard]] const Image& contrast() const {
    return newton ? newton->contrast : direct.contrast;
  }
  [[nodiscard]] const std::vector<Warning>& warnings() const {
    return newton ? newton->warnings : direct.summary.warnings;
  }
};

/// The best picture that can be had with no advice: a direct one at once, and then, unless these
/// are Born data, the best that Newton's method can find.
///
/// It takes Newton's options. Without `real`, the data decide whether the contrast is real.
class AutomaticReconstruction final : public StagedTask<AutomaticResult> {
 public:
  AutomaticReconstruction(Measurement measurement, const NewtonOptions& options);

  AutomaticResult take_result() override;

  /// How many pictures there have been, from the direct one on. Those of fits come ever
  /// nearer to the data, which in a wrong minimum does not make them better.
  [[nodiscard]] size_t pictures() const;

  /// The latest of them, once there is one. A direct picture has the step 0 and a misfit of NaN.
  [[nodiscard]] Image picture() const;
  [[nodiscard]] NewtonIterate state() const;

 private:
  void add_direct_picture(double share, const std::function<bool()>& is_due);
  void add_born_check(bool real, const std::function<bool()>& is_due);
  void add_search();
  void add_refocusing();
  [[nodiscard]] bool shows_fit() const;

  NewtonOptions options_;
  Examinations examinations_;
  Examinations fitted_;  ///< Those within the limit of Newton's method.
  Evidence evidence_;
  std::optional<Warning> doubt_;  ///< About the verdict that these are Born data.

  std::unique_ptr<DirectReconstruction> inversion_;
  std::optional<DirectResult> direct_;
  DirectOptions direct_options_;
  double direct_kappa_ = 0;
  size_t direct_pictures_ = 0;
  std::unique_ptr<Task<BornFit>> born_check_;
  std::unique_ptr<Search> search_;
  std::unique_ptr<Task<Focus>> focusing_;
  size_t defocused_pictures_ = 0;
};

}  // namespace bornscope
