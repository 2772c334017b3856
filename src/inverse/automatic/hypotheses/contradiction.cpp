// One wave number may have lost its calibration. The others then agree on a picture without it.
#include <algorithm>
#include <numeric>

#include "inverse/automatic/hypotheses.h"

namespace bornscope {

Proposal propose_contradiction(const Trial& best, const Inquiry& /*inquiry*/, Offers made) {
  const Eigen::ArrayXd& unexplained = best.assessment().unexplained;
  // Of two that disagree, either may be right.
  if (unexplained.size() < 3 || made.on_data >= std::min<int>(unexplained.size(), 4) ||
      best.assessment().explains())
    return {};
  // A picture follows the highest wave number, so even a spoilt one may seem to fit best.
  std::vector<int> suspects(unexplained.size());
  std::iota(suspects.begin(), suspects.end(), 0);
  std::sort(suspects.begin(), suspects.end() - 1,
            [&](int a, int b) { return unexplained[a] > unexplained[b]; });
  const bool is_worst = unexplained.tail(1)[0] == unexplained.maxCoeff();
  std::rotate(suspects.begin() + (is_worst ? 0 : 1), suspects.end() - 1, suspects.end());
  const int suspect = suspects[made.on_data];

  Hypothesis others = best.afresh();
  const double kappa = others.fields[suspect].kappa;
  others.fields.erase(others.fields.begin() + suspect);
  others.examinations.erase(others.examinations.begin() + suspect);
  others.assume(finding(Code::kContradictedWaveNumber,
                        message("The data at kappa = ", kappa,
                                " contradict those of the other wave numbers, and are left out. "
                                "Check their calibration."),
                        {{"kappa", kappa}}));
  return propose(std::move(others));
}

}  // namespace bornscope
