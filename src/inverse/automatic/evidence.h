#pragma once

#include <vector>

#include "inverse/newton/newton.h"

namespace bornscope {

/// A choice and its ground, in the form of a warning: a code for programs, and plain words.
using Reason = Warning;

/// What is known of how the data came about.
struct Evidence {
  bool is_born = false;
  bool seems_born = false;  ///< The balance of energy says so, which is not always proof.
  bool is_too_strong_for_full = false;  ///< By more than a completion can overshoot.
  bool may_be_real = true;
  bool may_absorb = true;
  std::vector<Reason> reasons;
};

/// From the options, and from the balance of energy in a complete far field.
Evidence weigh_evidence(const ExaminedData& data, const NewtonOptions& options);

enum class BornFit {
  kNone,
  kLoose,  ///< As close as a fit must come to explain the data.
  kClose,  ///< Closer than full data come by chance.
};

/// How well the Born data of some contrast that the options allow can explain these data. Unlike
/// the balance of energy, this works for incomplete data. They must outlive the task.
std::unique_ptr<Task<BornFit>> start_born_check(const ExaminedData& data,
                                                const NewtonOptions& options);

}  // namespace bornscope
