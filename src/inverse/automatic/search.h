#pragma once

#include <memory>
#include <optional>

#include "inverse/automatic/evidence.h"

namespace bornscope {

struct SearchResult {
  NewtonResult best;
  NewtonOptions options;  ///< That led to it.
  std::vector<Reason> reasons;
};

/// Newton's method, and after a stall what an expert would try next, until a fit explains the data.
class Search final : public StagedTask<SearchResult> {
 public:
  Search(Examinations examinations, const NewtonOptions& options, const Evidence& evidence);

  SearchResult take_result() override;

  /// Whether the best fit leaves the data unexplained, through no fault of theirs or the region's.
  /// Only once the first attempt has ended.
  [[nodiscard]] bool has_stalled() const;

  /// The best fit so far, and the options that led to it. Only once the first attempt has ended.
  [[nodiscard]] const NewtonResult& best() const { return *best_; }
  [[nodiscard]] const NewtonOptions& best_options() const { return best_fit_->options(); }

  /// The iterates worth showing so far, and the latest's picture.
  [[nodiscard]] const std::vector<NewtonIterate>& shown() const { return shown_; }
  [[nodiscard]] Image picture() const { return (best_fit_ ? best_fit_ : fit_)->picture(); }

 private:
  enum class Start { kUsual, kRaised, kFilled };

  void add_attempt(double share, Start start, const std::function<NewtonOptions()>& options);
  void add_raised_attempt(int round);
  void add_fit(double share, Start start);
  void keep_if_better(Start start);
  [[nodiscard]] bool is_better(const NewtonResult& result, Start start) const;
  [[nodiscard]] bool may_mimic_absorption() const;

  Examinations examinations_;
  bool was_open_to_real_;  ///< Nothing but the fits tells whether the contrast is real.
  Bounds bounds_;
  std::unique_ptr<Task<Image>> raising_;
  std::unique_ptr<NewtonReconstruction> fit_, best_fit_;
  std::optional<NewtonResult> best_;
  Start best_start_ = Start::kUsual;
  int fits_ = 0;
  int raises_ = 0;  ///< That led to a better fit.
  std::vector<NewtonIterate> shown_;
};

}  // namespace bornscope
