#include "preparation/recording.h"

#include <utility>

#include "preparation/calibration.h"
#include "preparation/line_detector.h"

namespace bornscope {

double kappa_of(const Record& record) {
  return std::visit([](const auto& each) { return each.kappa; }, record);
}

FarField far_field_of(Record record) {
  if (const auto* sinogram = std::get_if<Sinogram>(&record)) return far_field_of(*sinogram);
  return std::get<FarField>(std::move(record));
}

Recording with_other_time_factor(Recording recording) {
  for (Record& record : recording.records) {
    std::visit([](auto& each) { each.values = each.values.conjugate(); }, record);
    auto* field = std::get_if<FarField>(&record);
    if (field == nullptr || !recording.was_raw) continue;
    // The factor that made scattering data of the raw field must not be conjugated with it.
    const Complex factor = scattered_factor(field->antennas());
    field->values *= factor / std::conj(factor);
  }
  return recording;
}

}  // namespace bornscope
