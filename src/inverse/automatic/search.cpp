#include "inverse/automatic/search.h"

#include <algorithm>
#include <utility>

#include "inverse/automatic/restart.h"
#include "inverse/newton/verdict.h"

namespace bornscope {

Search::Search(Examinations examinations, const NewtonOptions& options, const Evidence& evidence)
    : examinations_(std::move(examinations)),
      was_open_to_real_(evidence.may_be_real && evidence.may_absorb),
      bounds_(bounds_of(options)) {
  // Most searches end with their first attempt, which therefore gets most of the progress.
  double share = 10;
  const auto add_real_and_complex = [&](NewtonOptions attempt) {
    for (const bool real : {true, false}) {
      if (!(real ? evidence.may_be_real : evidence.may_absorb)) continue;
      attempt.real = real;
      add_attempt(std::exchange(share, 1), Start::kUsual, [attempt] { return attempt; });
    }
  };
  add_real_and_complex(options);
  if (bounds_.most.real() == 0) return;  // All other starts need a positive contrast.

  // Most scatterers are denser than their background, and most wrong minima are not.
  NewtonOptions positive = options;
  positive.bounds = Eigen::Vector2d(0, bounds_.most.real());
  if (bounds_.least.real() < 0) add_real_and_complex(positive);

  // With several wave numbers, a whole turn of phase at one is none at the next.
  constexpr int kMostRaises = 3;
  for (int round = 0; round < kMostRaises && examinations_.size() == 1; ++round) {
    add_raised_attempt(round);
  }

  // A start need only come within about a turn of the truth for the deflection to lead on.
  positive.real = evidence.may_be_real;
  for (const double turns : {0.5, 0.75, 1.0}) {
    add_attempt(0.5, Start::kFilled, [=, this] {
      NewtonOptions filled = positive;
      filled.start = filled_support(examinations_.front()->data(), turns);
      return filled;
    });
  }
}

void Search::add_attempt(double share, Start start, const std::function<NewtonOptions()>& options) {
  add_step([=, this] {
    if (!best_ || has_stalled() || may_mimic_absorption())
      fit_ = std::make_unique<NewtonReconstruction>(examinations_, options());
  });
  add_fit(share, start);
}

/// Starts from the best picture so far, for as long as that keeps improving.
void Search::add_raised_attempt(int round) {
  add_step([=, this] {
    if (!has_stalled() || raises_ < round || best_->history.back().misfit > kMostMisfit) return;
    raising_ = start_raising(best_fit_->picture(kStartPixels), examinations_.back()->data(),
                             best_fit_->options());
  });
  add_task(0.5, raising_);
  add_step([this] {
    if (!raising_) return;
    NewtonOptions raised = best_fit_->options();
    raised.start = std::exchange(raising_, nullptr)->take_result();
    fit_ = std::make_unique<NewtonReconstruction>(examinations_, std::move(raised));
  });
  add_fit(0.5, Start::kRaised);
}

void Search::add_fit(double share, Start start) {
  add_stage(share, [=, this]() -> std::optional<double> {
    if (!fit_) return std::nullopt;
    const size_t known = fit_->history().size();
    const bool remains = fit_->advance();
    // The first fit is shown as it goes, once it is near the data. Later ones must beat it first.
    if (!best_ && fit_->history().size() > known) {
      const NewtonIterate& latest = fit_->history().back();
      if (latest.is_near && latest.misfit <= kMostMisfit) shown_.push_back(latest);
    }
    if (remains) return fit_->progress();
    keep_if_better(start);
    return std::nullopt;
  });
}

bool Search::is_better(const NewtonResult& result, Start start) const {
  if (!best_) return true;
  if (may_mimic_absorption()) {
    // The complex fit is freer. That it comes nearer counts only if its picture is another one.
    constexpr double kLeastGap = 0.35;
    const Eigen::MatrixXcd complex = fit_->picture(kStartPixels).values;
    const double gap = (complex - best_fit_->picture(kStartPixels).values).norm();
    return result.excess < best_->excess && gap > kLeastGap * complex.norm();
  }
  // From a filled disc, a fit that comes only somewhat nearer is usually the wilder picture.
  constexpr double kClearGain = 0.8;  // Wrong minima that differ by less are equally wrong.
  return result.excess <= 1 ||
         (start != Start::kFilled && result.excess < kClearGain * best_->excess);
}

void Search::keep_if_better(Start start) {
  NewtonResult result = fit_->take_result();
  if (is_better(result, start)) {
    if (best_) shown_.push_back(result.history.back());
    if (start == Start::kRaised) ++raises_;
    best_start_ = start;
    best_ = std::move(result);
    best_fit_ = std::move(fit_);
  }
  fit_.reset();
  ++fits_;
}

bool Search::has_stalled() const { return best_->excess > 1 && !blames_the_input(best_->warnings); }

/// Where the antennas leave gaps, a real contrast can pass for an absorber by scattering into them.
/// It then seldom reaches the noise, unless that is strong.
bool Search::may_mimic_absorption() const {
  constexpr double kStrongNoise = 0.1;
  return was_open_to_real_ && fits_ == 1 && best_->excess <= 1 &&
         (best_->stop != StopReason::kDiscrepancy || best_->noise > kStrongNoise);
}

SearchResult Search::take_result() {
  const NewtonOptions& options = best_fit_->options();
  std::vector<Reason> reasons{
      {"full-data",
       "The data may hold multiple scattering, so Newton's method fits the full model."}};
  if (was_open_to_real_) {
    reasons.push_back(
        options.real
            ? Reason{"lossless",
                     "The data gave no ground for absorption, so the contrast is taken for real."}
            : Reason{"absorbing",
                     "A contrast that absorbs explains the data better than a real one."});
  }
  if (bounds_of(options).least != bounds_.least) {
    reasons.push_back(
        {"positive", "The fit stalled, and did better with no negative contrast allowed."});
  }
  if (best_start_ == Start::kRaised) {
    reasons.push_back(
        {"raised",
         "The fit stalled, and did better from a start with a heavy part made wider or denser."});
  }
  if (best_start_ == Start::kFilled) {
    reasons.push_back(
        {"filled", "The fit stalled, and did better from a uniform disc over the scatterer."});
  }
  return {std::move(*best_), options, std::move(reasons)};
}

}  // namespace bornscope
