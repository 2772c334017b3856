#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "inverse/automatic/inquiry.h"
#include "inverse/newton/newton.h"

namespace bornscope {

/// One way to explain the data: a model, a region, constraints and a start, for these fields.
struct Hypothesis {
  Measurement fields{};  ///< As they were before their examinations.
  Examinations examinations{};
  NewtonOptions options{};
  FitModel model{};

  /// Each assumption that makes the data easier to explain must earn its factor in the score.
  double handicap = 1;
  bool must_explain = false;        ///< It cannot win by just coming nearer to the data.
  std::vector<Warning> findings{};  ///< The faults that it assumes. They hold if it wins.
  std::vector<Reason> reasons{};
  std::optional<Reason> start_reason{};

  /// Once it has been examined.
  [[nodiscard]] const ExaminedData& highest() const { return examinations.back()->data(); }

  /// The same from the usual start; and that in another region, or for other fields.
  [[nodiscard]] Hypothesis afresh() const;
  [[nodiscard]] Hypothesis in(const Region& region) const;
  [[nodiscard]] Hypothesis of(Measurement others) const;

  void assume(const Warning& fault);
};

/// A hypothesis that has been fitted.
struct Trial : Hypothesis {
  std::shared_ptr<NewtonReconstruction> fit;
  NewtonResult result;

  [[nodiscard]] const Assessment& assessment() const { return fit->assessment(); }
  [[nodiscard]] Image sketch() const { return fit->picture(kSketchPixels); }

  /// Whether another start could explain more, as far as the data themselves show.
  [[nodiscard]] bool has_stalled() const;

  /// What is left unexplained, times the picture's complexity. Lower is better.
  [[nodiscard]] double score() const;
};

/// The work of making a hypothesis, or null where there is none to make.
using Proposal = std::unique_ptr<Task<Hypothesis>>;

Proposal propose(Hypothesis hypothesis);

/// The hypothesis for its wave numbers of another recording.
Proposal propose(Hypothesis hypothesis, Recording recording);

/// How many offers a proposer has made.
struct Offers {
  int on_data = 0;     ///< Since the best trial's data or region changed.
  int on_picture = 0;  ///< Since the best trial changed at all.
};

/// Offers a rival to the best trial.
using Proposer = Proposal(const Trial& best, const Inquiry& inquiry, Offers made);

}  // namespace bornscope
