#include "inverse/automatic/search.h"

#include <iterator>
#include <utility>

#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Search::Search(Hypothesis first, const Inquiry& inquiry, Viewer show)
    : inquiry_(&inquiry),
      show_(std::move(show)),
      offers_(std::size(kHypotheses)),
      proposal_(propose(std::move(first))) {
  add_stage(1, [this]() -> std::optional<double> {
    try {
      if (!work()) return std::nullopt;
    } catch (const std::exception&) {
      if (!best_ || best_->score() == kInfinity) throw;
      proposal_.reset();  // A rival that is refused, or breaks down, has simply lost.
      fit_.reset();
    }
    // Most searches end with their first fit, so each further one gets less of the progress.
    const double fits = fits_ + (fit_ ? fit_->progress() : proposal_ ? 0 : 1);
    return 2 * fits / (1 + 2 * fits);
  });
}

bool Search::work() {
  if (proposal_) {
    if (proposal_->advance()) return true;
    hypothesis_ = std::exchange(proposal_, nullptr)->take_result();
    fit_ = std::make_shared<NewtonReconstruction>(hypothesis_.examinations, hypothesis_.options,
                                                  hypothesis_.model);
  }
  if (!fit_) return find_proposal();
  const size_t known = fit_->history().size();
  if (!fit_->advance()) {
    NewtonResult result = fit_->take_result();
    compare({std::move(hypothesis_), std::move(fit_), std::move(result)});
  } else if (fit_->history().size() > known && !hypothesis_.model.is_linear &&
             (!best_ || best_->score() == kInfinity)) {
    // The first full fit is shown as it goes, once it is near the data. Later ones must beat it.
    const NewtonIterate& latest = fit_->history().back();
    if (latest.is_near && latest.misfit <= kMostMisfit) show_(fit_);
  }
  return true;
}

bool Search::find_proposal() {
  constexpr int kMostFits = 16;  // Bounds the time on hopeless data.
  if (++fits_ == kMostFits || blames(best_->findings, kBlamesReading)) return false;
  for (size_t line = 0; line < offers_.size() && !proposal_; ++line) {
    // The offer is counted first, so that one that throws is not made again.
    const Offers made = offers_[line];
    offers_[line] = {made.on_data + 1, made.on_picture + 1};
    proposal_ = kHypotheses[line](*best_, *inquiry_, made);
    if (!proposal_) offers_[line] = made;
  }
  return proposal_ != nullptr;
}

void Search::compare(Trial rival) {
  // Another wrong minimum of the same data is no gain, unless it is clearly better.
  const bool has_same_data = best_ && rival.examinations == best_->examinations;
  const double margin =
      rival.assessment().is_settled() || !has_same_data ? 1 + kCoarseError : kClearly;
  const bool wins =
      !best_ || best_->score() == kInfinity || margin * rival.score() < best_->score();
  if (!wins) return;
  // How to read the data is for the user to say. So that cause is named, and the picture stays.
  if (blames(rival.findings, kBlamesReading)) return append(best_->findings, rival.findings);
  for (Offers& made : offers_) made = {has_same_data ? made.on_data : 0, 0};
  best_ = std::move(rival);
  if (best_->score() < kInfinity) best_->must_explain = false;
  if (!best_->model.is_linear) show_(best_->fit);
}

}  // namespace bornscope
