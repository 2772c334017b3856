#pragma once

#include <optional>
#include <vector>

#include "diagnostics/examination.h"
#include "inverse/newton/options.h"
#include "preparation/recording.h"

namespace bornscope {

/// A choice and its ground, in the form of a warning: a code for programs, and plain words.
using Reason = Warning;

/// What the method `auto` has been asked, and what is known before any fit.
struct Inquiry {
  Recording recording;
  NewtonOptions options;
  bool region_is_given = false;  ///< A fit may then use less of it, but no more.

  bool is_born = false;
  bool seems_born = false;  ///< The balance of energy says so, which is not always proof.
  bool may_be_real = true;
  bool may_absorb = true;

  /// Settles those four from the options, and from the balance of energy in a complete far field.
  void weigh(const ExaminedData& data);

  /// Whether the k-th kind of contrast to try is real. Nothing if there is no such kind.
  [[nodiscard]] std::optional<bool> realness(int k) const;
};

}  // namespace bornscope
