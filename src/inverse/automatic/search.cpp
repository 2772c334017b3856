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
  // Most of the time goes into the first attempt, since most searches end there.
  double share = 10;
  const auto add_attempts = [&](NewtonOptions attempt) {
    for (const bool real : {true, false}) {
      attempt.real = real;
      if (real ? evidence.may_be_real : evidence.may_absorb)
        add_attempt(std::exchange(share, 1), attempt);
    }
  };
  add_attempts(options);
  // Most scatterers are denser than their background, and most wrong minima are not.
  if (bounds_.least.real() < 0 && bounds_.most.real() > 0) {
    NewtonOptions positive = options;
    positive.bounds = Eigen::Vector2d(0, bounds_.most.real());
    add_attempts(positive);
  }
  // With several wave numbers, a whole turn of phase at one is none at the next.
  constexpr int kMostRaises = 3;
  for (int round = 0; round < kMostRaises && examinations_.size() == 1; ++round) {
    add_raised_attempt(round);
  }
}

void Search::add_attempt(double share, const NewtonOptions& options) {
  add_step([=, this] {
    if (!best_ || has_stalled())
      fit_ = std::make_unique<NewtonReconstruction>(examinations_, options);
  });
  add_fit(share);
}

/// Starts from the best picture so far, for as long as that keeps improving.
void Search::add_raised_attempt(int round) {
  add_step([=, this] {
    constexpr int kPixels = 128;
    if (!has_stalled() || raises_ < round || best_->history.back().misfit > kMostMisfit) return;
    raising_ = start_raising(best_fit_->picture(kPixels), examinations_.back()->data(),
                             best_fit_->options());
  });
  add_task(0.5, raising_);
  add_step([this] {
    if (!raising_) return;
    NewtonOptions raised = best_fit_->options();
    raised.start = std::exchange(raising_, nullptr)->take_result();
    fit_ = std::make_unique<NewtonReconstruction>(examinations_, std::move(raised));
  });
  add_fit(0.5);
}

void Search::add_fit(double share) {
  add_stage(share, [this]() -> std::optional<double> {
    if (!fit_) return std::nullopt;
    const size_t known = fit_->history().size();
    const bool remains = fit_->advance();
    // The first fit is shown as it goes, once it is near the data. Later ones must beat it first.
    if (!best_ && fit_->history().size() > known) {
      const NewtonIterate& latest = fit_->history().back();
      if (latest.is_near && latest.misfit <= kMostMisfit) shown_.push_back(latest);
    }
    if (remains) return fit_->progress();
    keep_if_better();
    return std::nullopt;
  });
}

void Search::keep_if_better() {
  constexpr double kClearGain = 0.8;  // Wrong minima that differ by less are equally wrong.
  std::unique_ptr<NewtonReconstruction> fit = std::move(fit_);
  NewtonResult result = fit->take_result();
  if (best_ && result.excess > std::max(kClearGain * best_->excess, 1.0)) return;
  if (best_) shown_.push_back(result.history.back());
  if (fit->options().start) ++raises_;
  best_ = std::move(result);
  best_fit_ = std::move(fit);
}

bool Search::has_stalled() const { return best_->excess > 1 && !blames_the_input(best_->warnings); }

SearchResult Search::take_result() {
  const NewtonOptions& options = best_fit_->options();
  std::vector<Reason> reasons{
      {"full-data",
       "The data may hold multiple scattering, so Newton's method fits the full model."}};
  if (was_open_to_real_) {
    reasons.push_back(
        options.real ? Reason{"lossless",
                              "A real contrast was tried first, and nothing spoke for absorption."}
                     : Reason{"absorbing",
                              "A contrast that absorbs explains the data better than a real one."});
  }
  if (bounds_of(options).least != bounds_.least) {
    reasons.push_back(
        {"positive", "The fit stalled, and did better with no negative contrast allowed."});
  }
  if (raises_ > 0) {
    reasons.push_back(
        {"raised",
         "The fit stalled, and did better from a start with its heaviest part made denser."});
  }
  return {std::move(*best_), options, std::move(reasons)};
}

}  // namespace bornscope
