#include "convert.h"
#include "diagnostics/inspection.h"
#include "expose.h"
#include "inverse/newton/source_strength.h"
#include "preparation/calibration.h"
#include "preparation/conventions.h"
#include "preparation/fourier_samples.h"
#include "preparation/line_detector.h"

namespace bornscope::bindings {
namespace {

Conventions conventions_from(const val& conventions) {
  const Point first_angles = point_from(conventions["firstAngle"]) * kPi / 180;
  const val arc = conventions["aperture"];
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
      .scale = complex_from(conventions["scale"]),
      .turning_arc =
          arc.isUndefined() ? std::nullopt : std::optional<Point>(point_from(arc) * kPi / 180),
      .self_pairs = conventions["selfPairs"].as<bool>(),
  };
}

}  // namespace

EMSCRIPTEN_BINDINGS(measurement) {
  expose("toCanonical", [](const val& arguments) {
    return to_js(
        to_canonical(entries_from(arguments["field"]), conventions_from(arguments["conventions"])));
  });

  expose("calibrate", [](const val& arguments) {
    FarField raw = entries_from(arguments["field"]);
    const bool is_total = arguments["isTotal"].as<bool>();
    std::vector<Warning> warnings;
    const val given = arguments["incident"];
    if (!arguments["field"]["detector"].isUndefined()) {
      append(warnings,
             remove_incident(raw.values, given.isUndefined() ? Eigen::MatrixXcd()
                                                             : complex_matrix_from(given)));
    } else if (given.isUndefined()) {
      if (is_total) append(warnings, check_total(raw));
      raw = is_total ? from_total(std::move(raw)) : from_scattered(std::move(raw));
    } else {
      const FarField incident = entries_from(given);
      append(warnings, check_incident(incident));
      if (!is_total) raw.values += incident.values;
      raw = calibrate(std::move(raw), incident.values);
    }
    return object({{"field", to_js(raw)}, {"warnings", to_js(warnings)}});
  });

  expose("shadowRegion", [](const val& arguments) {
    return to_js(shadow_region(sinogram_from(arguments["field"])));
  });

  expose("findScale", [](const val& arguments) {
    const std::shared_ptr task = start_source_strength(
        list_from(arguments["fields"], far_field_from), region_from(arguments["roi"]));
    return start_task(task, [](const SourceStrength& found) {
      const auto factor_of = [](const ScaleEstimate& scale) {
        return to_js(Point(scale.factor.real(), scale.factor.imag()));
      };
      return object({{"fields", to_js(found.fields)},
                     {"scales", to_js(found.scales, factor_of)},
                     {"warnings", to_js(found.warnings)}});
    });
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
