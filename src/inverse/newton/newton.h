#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/direct.h"
#include "inverse/newton/stages.h"
#include "inverse/newton/verdict.h"
#include "model/far_field.h"
#include "numerics/task.h"

namespace bornscope {

inline constexpr double kMaxNewtonKappaRadius = 200;

enum class Penalty { kNone, kTotalVariation };

struct NewtonOptions {
  Region region{};
  int grid = 256;
  bool real = false;
  bool born_data = false;         ///< The data are known to hold no multiple scattering.
  std::optional<double> noise{};  ///< The noise level; estimated from the data by default.
  Penalty penalty = Penalty::kNone;
  std::optional<Eigen::Vector2d> bounds{};  ///< The least and the greatest Re q.
  int max_steps = 30;                       ///< For each wave number, and for the penalty.
  std::optional<Image> start{};   ///< A picture of the region to start from, in place of the usual.
  bool may_be_defocused = false;  ///< For `auto`: the data come from a line detector.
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
  double excess = 0;              ///< See `excess_of`.
  double phase_shift = 0;         ///< Of the picture, at the highest wave number.
};

/// One for each wave number, ascending.
using Examinations = std::vector<std::shared_ptr<Examination>>;

/// Throws if the measurement is empty or unsound.
Examinations examine(Measurement measurement, const Region& region);

/// Throws unless the grid, the steps and the bounds are sound.
void validate(const NewtonOptions& options);

Bounds bounds_of(const NewtonOptions& options);

/// Fits the full scattering model by regularised Gauss-Newton steps. The wave numbers are taken
/// from low to high, each from the result of the one before. A penalty acts in a last stage.
class NewtonReconstruction final : public StagedTask<NewtonResult> {
 public:
  NewtonReconstruction(Measurement measurement, const NewtonOptions& options);

  /// From examinations in the options' region, which need not be done yet.
  NewtonReconstruction(Examinations examinations, NewtonOptions options);

  NewtonResult take_result() override;

  [[nodiscard]] const std::vector<NewtonIterate>& history() const { return history_; }

  /// The latest contrast.
  [[nodiscard]] Image picture() const { return picture(options_.grid); }
  [[nodiscard]] Image picture(int grid) const { return unknown_.picture(options_.region, grid); }

  [[nodiscard]] const NewtonOptions& options() const { return options_; }

 private:
  void check_highest_wave_number();
  void add_start();
  void begin_wave_number(const ExaminedData& data);
  /// Runs what `stage` makes, and makes it anew whenever the grid had to be refined.
  void add_descent(double share, bool is_near, const std::function<Descent()>& stage);
  [[nodiscard]] FitOutcome outcome_with(Complex phase) const;
  void record(int steps, bool is_near);
  [[nodiscard]] StepBudget budget() const { return {stage_steps_, options_.max_steps}; }

  Examinations examinations_;
  NewtonOptions options_;
  Unknown unknown_;
  std::vector<Channel> channels_;  ///< Of the wave numbers reached so far.
  std::unique_ptr<DirectReconstruction> direct_;
  std::optional<Descent> descent_;
  int stage_steps_ = 0;  ///< At this wave number, or with the penalty.
  double closest_ = 0;   ///< The distance that the fit of the highest wave number reached.
  bool started_direct_ = false;
  std::vector<NewtonIterate> history_;
  std::vector<Warning> warnings_;
};

}  // namespace bornscope
