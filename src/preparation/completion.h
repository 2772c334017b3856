#pragma once

#include <memory>

#include "model/far_field.h"
#include "model/region.h"
#include "numerics/task.h"

namespace bornscope {

struct Completion {
  FarField field;  ///< Complete, with enough directions for the region.
  /// The given entries' noise level: the part of them that no reciprocal scatterer in the region
  /// explains, over what white noise would leave. Zero if any data at all could be explained.
  double noise = 0;
  /// Of that level, the part that is independent from one receiver to the next.
  double white_share = 1;
  Eigen::VectorXcd entries{};   ///< On the scale of `Sampling`.
  Eigen::VectorXcd residual{};  ///< What the fit leaves of them.
  bool noise_is_known = false;  ///< The entries are enough to tell noise from signal.
  double noise_left = 0;        ///< The share of white noise's energy that it would leave.
  bool is_determined = false;   ///< The entries say all that a complete far field would.
};

/// A regularised estimate of the far field behind near-field data, or data with missing entries.
///
/// It fits a symmetric T-matrix to the entries that exist. Where they leave freedom, it prefers
/// the orders that the region radiates well, and the low angular frequencies of the contrast.
std::unique_ptr<Task<Completion>> start_completion(const FarField& field, const Region& region);

inline Completion complete(const FarField& field, const Region& region) {
  return start_completion(field, region)->finish();
}

}  // namespace bornscope
