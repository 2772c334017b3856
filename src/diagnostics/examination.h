#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "diagnostics/wild_entries.h"
#include "preparation/completion.h"

namespace bornscope {

/// The data of one wave number, cleared of wild entries, and what is known of their errors.
struct ExaminedData {
  FarField field;
  Diagnosis diagnosis;  ///< Of the field, or else of its completion.
  /// The field is incomplete, or has too few directions for the region.
  bool is_completed = false;
  /// The level of all errors. None if any data at all could be explained.
  std::optional<double> noise{};
  double white_share = 1;  ///< Of that level, the part that is independent from entry to entry.
  std::vector<Warning> warnings{};
  /// The independent entries for each of the (kappa R)^2 values that the waves can resolve.
  double coverage = 2;
  bool is_determined =
      true;  ///< The entries say all that a complete far field would, and precisely.
};

/// The greatest radius up to `most` about the region's centre that leaves entries to spare for
/// judging a fit, and keeps clear of the antennas. It may be below the region's own.
double widest_radius(const FarField& field, const Region& region, double most);

/// Every method starts here. A complete far field needs no step: the constructor examines it.
class Examination final : public StagedTask<ExaminedData> {
 public:
  Examination(FarField field, const Region& region);

  [[nodiscard]] double kappa() const { return kappa_; }

  /// Whether the field is complete, with enough directions for the region.
  [[nodiscard]] bool is_resolved() const { return is_resolved_; }

  /// Once it is done. Several reconstructions can share one examination in this way.
  [[nodiscard]] const ExaminedData& data() const { return *data_; }
  ExaminedData take_result() override { return std::move(*data_); }

 private:
  void add_round(int round);
  void add_wider_fit(const std::function<void()>& otherwise);
  void conclude(const Completion& errors);

  double kappa_;
  Region region_;
  bool is_resolved_;
  FarField field_;
  Places wild_;
  std::vector<Warning> warnings_;
  std::unique_ptr<Task<Completion>> fit_;
  Completion completion_;
  std::unique_ptr<ExaminedData> data_;
};

}  // namespace bornscope
