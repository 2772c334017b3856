#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/automatic/hypothesis.h"

namespace bornscope {

/// Fits a first hypothesis, and then each rival that the list in hypotheses.h offers to the best so
/// far. It ends when the list has no more to offer.
class Search final : public StagedTask<Trial> {
 public:
  /// Is told of each fit whose latest picture is worth showing.
  using Viewer = std::function<void(const std::shared_ptr<NewtonReconstruction>& fit)>;

  /// The inquiry must outlive it.
  Search(Hypothesis first, const Inquiry& inquiry, Viewer show);

  Trial take_result() override { return std::move(*best_); }

 private:
  bool work();
  bool find_proposal();
  void compare(Trial rival);

  const Inquiry* inquiry_;
  Viewer show_;
  std::vector<Offers> offers_;  ///< For each line of the list.
  int fits_ = 0;
  Proposal proposal_;
  Hypothesis hypothesis_;
  std::shared_ptr<NewtonReconstruction> fit_;
  std::optional<Trial> best_;
};

}  // namespace bornscope
