#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/direct.h"
#include "inverse/newton/assessment.h"
#include "inverse/newton/nuisance.h"
#include "inverse/newton/stages.h"
#include "model/far_field.h"
#include "model/limits.h"
#include "numerics/task.h"

namespace bornscope {

/// What is fitted in place of the full model alone.
struct FitModel {
  bool is_linear = false;   ///< Born's approximation, at the highest wave number.
  bool has_rivals = false;  ///< Another fit will try a turn more, if this one seems to lack it.
  Patterns nuisances{};     ///< For data of one wave number.
};

/// The state at the start of a wave number, or after a step.
struct NewtonIterate {
  int step;
  double kappa;
  double misfit;  ///< The distance of the contrast's data from those given, relative to these.
  bool is_near = true;  ///< Until then steps follow the deflection, and the misfit may rise.
};

struct NewtonResult {
  Image contrast;
  std::vector<NewtonIterate> history;
  StopReason stop;
  double noise;         ///< At the highest wave number, as given or as estimated.
  bool started_direct;  ///< From the direct reconstruction, rather than from zero.
  std::vector<Warning> warnings;
  bool noise_is_assumed = false;  ///< The data are too few to show their noise.
  double excess = 0;              ///< See `Assessment`.
  double phase_shift = 0;         ///< Of the picture, at the highest wave number.

  [[nodiscard]] Verdict verdict() const { return verdict_of(warnings); }
};

/// One for each wave number, ascending.
using Examinations = std::vector<std::shared_ptr<Examination>>;

/// Throws if the measurement is empty or unsound.
Examinations examine(Measurement measurement, const Region& region);

/// Fits the full scattering model by regularised Gauss-Newton steps. The wave numbers are taken
/// from low to high, each from the result of the one before. A penalty acts in a last stage.
class NewtonReconstruction final : public StagedTask<NewtonResult> {
 public:
  NewtonReconstruction(Measurement measurement, const NewtonOptions& options);

  /// From examinations in the options' region, which need not be done yet.
  NewtonReconstruction(Examinations examinations, NewtonOptions options, FitModel model = {});

  NewtonResult take_result() override;

  [[nodiscard]] const std::vector<NewtonIterate>& history() const { return history_; }

  /// The latest contrast.
  [[nodiscard]] Image picture() const { return picture(options_.grid); }
  [[nodiscard]] Image picture(int grid) const { return unknown_.picture(options_.region, grid); }

  [[nodiscard]] const NewtonOptions& options() const { return options_; }

  /// Once it is done.
  [[nodiscard]] const Assessment& assessment() const { return assessment_; }
  /// The field that the result gives at the k-th wave number, or that its Born approximation does.
  [[nodiscard]] Eigen::MatrixXcd predicted(size_t k, bool is_linear = false) const;

  /// All that speaks against the data or the result, with nothing superseded yet.
  [[nodiscard]] std::vector<Warning> findings() const;

 private:
  void add_start();
  /// Runs what `stage` makes, and makes it anew whenever the grid had to be refined.
  void add_descent(double share, bool is_near, const std::function<Descent()>& stage);
  [[nodiscard]] Descent fit_highest(size_t count, const Eigen::VectorXcd& anchor) const;
  void add_assessment();
  void record(int steps, bool is_near);
  [[nodiscard]] StepBudget budget() const { return {stage_steps_, options_.max_steps}; }

  Examinations examinations_;
  NewtonOptions options_;
  FitModel model_;
  Unknown unknown_;
  std::vector<Channel> channels_;  ///< Of the wave numbers reached so far.
  std::optional<Descent> descent_;
  int stage_steps_ = 0;  ///< At this wave number, or with the penalty.
  bool started_direct_ = false;
  std::vector<NewtonIterate> history_;
  std::vector<double> distances_;  ///< Of the result, from each channel's data.
  Assessment assessment_;
};

}  // namespace bornscope
