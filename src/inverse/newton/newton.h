#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/direct.h"
#include "inverse/newton/stages.h"
#include "model/far_field.h"
#include "numerics/task.h"

namespace bornscope {

inline constexpr double kMaxNewtonKappaRadius = 128;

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
};

/// The state at the start of a wave number, or after a step.
struct NewtonIterate {
  int step;
  double kappa;
  double misfit;  ///< The distance of the contrast's data from those given, relative to these.
};

struct NewtonResult {
  Image contrast;
  std::vector<NewtonIterate> history;
  StopReason stop;
  double noise;         ///< At the highest wave number, as given or as estimated.
  bool started_direct;  ///< From the direct reconstruction, rather than from zero.
  std::vector<Warning> warnings;
};

/// Fits the full scattering model by regularised Gauss-Newton steps. The wave numbers are taken
/// from low to high, each from the result of the one before. A penalty acts in a last stage.
class NewtonReconstruction final : public Task<NewtonResult> {
 public:
  NewtonReconstruction(Measurement measurement, const NewtonOptions& options);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  NewtonResult take_result() override;

  [[nodiscard]] const std::vector<NewtonIterate>& history() const { return history_; }

  /// The best contrast so far.
  [[nodiscard]] Image picture() const;

 private:
  void check_highest_wave_number();
  [[nodiscard]] Evaluation first_fit();
  void start_wave_number();
  void start_total_variation();
  void record();
  [[nodiscard]] std::optional<Warning> check_minimum() const;

  Measurement measurement_;
  NewtonOptions options_;
  StageSettings settings_;
  std::vector<Channel> channels_;  ///< Of the wave numbers reached so far.
  std::unique_ptr<DirectReconstruction> direct_;
  std::unique_ptr<Descent> descent_;
  Eigen::VectorXcd contrast_;
  bool is_penalised_ = false;
  bool started_direct_ = false;
  std::vector<NewtonIterate> history_;
  std::vector<Warning> warnings_;
};

}  // namespace bornscope
