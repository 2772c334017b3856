#pragma once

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
  /// The level of the noise: of what is white, and no scatterer in the region could radiate. None
  /// if any data at all could be explained.
  std::optional<double> noise{};
  /// The share of a completed field that no such scatterer could radiate, and that is not white.
  double foreign = 0;
  std::vector<Warning> warnings{};
  /// The independent entries for each of the (kappa R)^2 values that the waves can resolve.
  double coverage = 2;
  /// The entries say all that a complete far field would, and precisely.
  bool is_determined = true;

  /// Where the data come from, if they show that to be beyond the region.
  [[nodiscard]] std::optional<Region> wider() const;
};

/// The widest disc about the centre, up to the radius `most`, that keeps clear of the antennas.
Region clear_region(const FarField& field, const Point& center, double most);

/// The greatest radius up to `most` about the region's centre that leaves entries to spare for
/// judging a fit, and keeps clear of the antennas. It may be below the region's own.
double widest_radius(const FarField& field, const Region& region, double most);

/// A warning if the antennas of a completed field leave much of any contrast in the region unseen.
std::optional<Warning> check_coverage(const ExaminedData& data);

/// Throws if the region misses the scatterer altogether.
void require_scatterer(const ExaminedData& data);

/// Every method starts here. A complete far field needs no step: the constructor examines it.
class Examination final : public StagedTask<ExaminedData> {
 public:
  Examination(FarField field, const Region& region);

  /// One that is done already.
  explicit Examination(ExaminedData data);

  [[nodiscard]] double kappa() const { return kappa_; }

  /// Whether the field is complete, with enough directions for the region.
  [[nodiscard]] bool is_resolved() const { return is_resolved_; }

  /// Once it is done. Several reconstructions can share one examination in this way.
  [[nodiscard]] const ExaminedData& data() const { return *data_; }
  ExaminedData take_result() override { return std::move(*data_); }

 private:
  void add_round(int round);
  void leave_out(const Places& wild, int round);
  void conclude(const Completion& errors);
  void conclude_resolved();

  double kappa_;
  Region region_;
  bool is_resolved_ = false;
  FarField field_;
  Places wild_;
  std::vector<Warning> warnings_;
  Completion completion_;
  std::optional<ExaminedData> data_;
};

}  // namespace bornscope
