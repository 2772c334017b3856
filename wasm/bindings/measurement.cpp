#include "convert.h"
#include "diagnostics/inspection.h"
#include "expose.h"
#include "preparation/calibration.h"
#include "preparation/conventions.h"
#include "preparation/fourier_samples.h"

namespace bornscope::bindings {
namespace {

Conventions conventions_from(const val& conventions) {
  const Point first_angles = point_from(conventions["firstAngle"]) * kPi / 180;
  return {
      .normalisation = choice_from<Normalisation>(
          conventions["normalisation"],
          {{"paper", Normalisation::kPaper},
           {"weighted", Normalisation::kWeighted},
           {"colton-kress", Normalisation::kColtonKress},
           {"colton-kress-weighted", Normalisation::kColtonKressWeighted}}),
      .conjugated = conventions["timeFactor"].as<std::string>() == "plus",
      .transposed = conventions["transpose"].as<bool>(),
      .first_observation = first_angles[0],
      .first_incidence = first_angles[1],
      .clockwise = conventions["clockwise"].as<bool>(),
      .incidence_is_source = conventions["incidence"].as<std::string>() == "source",
      .repeated_end = conventions["repeatedEnd"].as<bool>(),
  };
}

}  // namespace

EMSCRIPTEN_BINDINGS(measurement) {
  expose("toCanonical", [](const val& arguments) {
    return to_js(to_canonical(far_field_from(arguments["field"]),
                              conventions_from(arguments["conventions"])));
  });

  expose("calibrate", [](const val& arguments) {
    return to_js(
        calibrate(far_field_from(arguments["total"]), complex_matrix_from(arguments["incident"])));
  });

  expose("inspect", [](const val& arguments) {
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
  });

  expose("automaticRegion", [](const val& arguments) {
    return to_js(automatic_region(far_field_from(arguments["field"])));
  });

  expose("fourierSamples", [](const val& arguments) {
    const FourierSamples samples = fourier_samples(far_field_from(arguments["field"]));
    return with_parts(object({{"x", to_js(Eigen::VectorXd(samples.points.row(0)))},
                              {"y", to_js(Eigen::VectorXd(samples.points.row(1)))}}),
                      samples.values);
  });
}

}  // namespace bornscope::bindings
