#include "diagnostics/inspection.h"

#include "convert.h"
#include "expose.h"
#include "preparation/fourier_samples.h"

namespace bornscope::bindings {
namespace {

val inspect_field(const val& arguments) {
  const val roi = arguments["roi"];
  const Inspection found =
      inspect(far_field_from(arguments["field"]),
              roi.isUndefined() ? std::nullopt : std::optional(region_from(roi)),
              arguments["bornData"].as<bool>());
  constexpr const char* kModels[] = {"unknown", "born", "full", "absorbing"};
  return object({{"reciprocityDefect", to_js(found.reciprocity_defect)},
                 {"noise", val(found.noise)},
                 {"support", to_js(found.support)},
                 {"directionsNeeded", to_js(found.directions_needed)},
                 {"directionsSuffice", val(found.directions_suffice)},
                 {"strength", val(found.strength.norm)},
                 {"unitarityDefect", val(found.strength.unitarity_defect)},
                 {"model", val(kModels[static_cast<int>(found.strength.model)])},
                 {"warnings", to_js(found.warnings)}});
}

val find_region(const val& arguments) {
  return to_js(automatic_region(far_field_from(arguments["field"])));
}

val samples_of(const val& arguments) {
  const FourierSamples samples = fourier_samples(far_field_from(arguments["field"]));
  return object({{"x", to_js(Eigen::VectorXd(samples.points.row(0)))},
                 {"y", to_js(Eigen::VectorXd(samples.points.row(1)))},
                 {"re", to_js(Eigen::VectorXd(samples.values.real()))},
                 {"im", to_js(Eigen::VectorXd(samples.values.imag()))}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(inspection) {
  expose<inspect_field>("inspect");
  expose<find_region>("automaticRegion");
  expose<samples_of>("fourierSamples");
}

}  // namespace bornscope::bindings
