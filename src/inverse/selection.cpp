#include "inverse/selection.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "diagnostics/inspection.h"
#include "inverse/newton/source_strength.h"
#include "preparation/line_detector.h"

namespace bornscope {
namespace {

Region estimated_region(const Record& record) {
  if (const auto* sinogram = std::get_if<Sinogram>(&record)) return shadow_region(*sinogram);
  return automatic_region(std::get<FarField>(record));
}

bool can_be_used(const Region& region, const FarField& field) {
  const Antennas antennas = field.antennas();
  return field.kappa * region.radius <= kMaxKappaRadius &&
         (antennas.are_far() || antennas.nearest_distance(region.center) > region.radius);
}

class Selecting final : public StagedTask<Selected> {
 public:
  Selecting(Recording recording, const Selection& selection, Needs needs)
      : recording_(std::move(recording)), needs_(needs) {
    require(!recording_.records.empty(), "The measurement holds no far field.");
    keep_only(selection.kappas);
    selected_.region = selection.region.value_or(recording_.region.value_or(Region()));
    validate(selected_.region);
    selected_.region_is_default = !selection.region && !selection.estimates_region;
    selected_.fields = far_fields(recording_);
    for (const Warning& each : recording_.findings) {
      if (verdict_of({each}) != Verdict::kGood) selected_.findings.push_back(each);
    }
    add_step([this, is_given = selection.region.has_value()] {
      if (!is_given) find_region();
    });
    if (recording_.scale == Scale::kUnknown) add_scaling();
  }

  Selected take_result() override {
    if (needs_.highest_only)
      selected_.fields.erase(selected_.fields.begin(), selected_.fields.end() - 1);
    return std::move(selected_);
  }

 private:
  void keep_only(const std::vector<double>& kappas) {
    std::vector<double> present;
    present.reserve(recording_.records.size());
    for (const Record& record : recording_.records) present.push_back(kappa_of(record));
    std::vector<size_t> chosen = choose_wave_numbers(present, kappas);
    // The lower wave numbers help to find an unknown scale.
    if (needs_.highest_only && recording_.scale != Scale::kUnknown) chosen = {chosen.back()};
    std::vector<Record> records;
    records.reserve(chosen.size());
    for (const size_t k : chosen) records.push_back(std::move(recording_.records[k]));
    recording_.records = std::move(records);
  }

  static Measurement far_fields(const Recording& recording) {
    Measurement fields;
    for (const Record& record : recording.records) {
      validate(fields.emplace_back(far_field_of(record)));
      fields.back().scale_is_known |= recording.scale == Scale::kKnown;
    }
    return fields;
  }

  void find_region() {
    const FarField& field = selected_.fields.back();
    Region& region = selected_.region;
    if (selected_.region_is_default && (!needs_.any_region || can_be_used(region, field))) return;
    selected_.region_is_default = false;
    try {
      region = estimated_region(recording_.records.back());
    } catch (const InputError&) {
      if (!needs_.any_region) throw;
    }
    if (needs_.any_region && !can_be_used(region, field))
      region = clear_region(field, region.center, kMaxKappaRadius / field.kappa);
  }

  /// Data with the other time factor show no scale, and that is then the cause to name.
  void add_scaling() {
    add_step([this] {
      scaling_ = start_source_strength(std::move(selected_.fields), selected_.region);
    });
    add_task(1, scaling_);
    add_step([this] {
      try {
        SourceStrength found = std::exchange(scaling_, nullptr)->take_result();
        selected_.fields = std::move(found.fields);
        selected_.scales = std::move(found.scales);
        append(selected_.findings, found.warnings);
      } catch (const InputError&) {
        scaling_ =
            start_source_strength(far_fields(with_other_time_factor(recording_)), selected_.region);
      }
    });
    add_task(0, scaling_);
    add_step([this] {
      if (!scaling_) return;
      static_cast<void>(scaling_->take_result());  // Throws if these show none either.
      throw InputError(finding(Code::kLikelyTimeFactor,
                               "The data seem to have the other time factor: they show their scale "
                               "only once they are conjugated."));
    });
  }

  Recording recording_;
  Needs needs_;
  Selected selected_;
  std::unique_ptr<Task<SourceStrength>> scaling_;
};

}  // namespace

std::vector<size_t> choose_wave_numbers(const std::vector<double>& present,
                                        const std::vector<double>& wanted) {
  constexpr double kRounding = 1e-4;
  constexpr size_t kMostListed = 20;
  std::vector<std::string> names;
  for (const double kappa : present) {
    validate_kappa(kappa);
    names.push_back(to_text(kappa));
  }
  std::vector<size_t> chosen(wanted.empty() ? present.size() : 0);
  std::iota(chosen.begin(), chosen.end(), 0);
  for (const double kappa : wanted) {
    const auto gap = [&](double other) { return std::abs(other / kappa - 1); };
    const auto nearest = std::min_element(present.begin(), present.end(),
                                          [&](double a, double b) { return gap(a) < gap(b); });
    require(nearest != present.end() && gap(*nearest) < kRounding, "The data have no wave number ",
            to_text(kappa, 15), ". Choose among: ", listed(names, kMostListed), ".");
    const auto index = static_cast<size_t>(nearest - present.begin());
    if (std::count(chosen.begin(), chosen.end(), index) == 0) chosen.push_back(index);
  }
  std::stable_sort(chosen.begin(), chosen.end(),
                   [&](size_t a, size_t b) { return present[a] < present[b]; });
  return chosen;
}

std::unique_ptr<Task<Selected>> start_selection(Recording recording, const Selection& selection,
                                                Needs needs) {
  return std::make_unique<Selecting>(std::move(recording), selection, needs);
}

}  // namespace bornscope
