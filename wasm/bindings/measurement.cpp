#include "convert.h"
#include "diagnostics/inspection.h"
#include "expose.h"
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
    return to_js(shadow_region(std::get<Sinogram>(record_from(arguments["field"]))));
  });

  expose("chooseWaveNumbers", [](const val& arguments) {
    return to_js(
        choose_wave_numbers(numbers_from(arguments["present"]), numbers_from(arguments["wanted"])),
        [](size_t index) { return val(static_cast<int>(index)); });
  });

  expose("select", [](const val& arguments) {
    const std::shared_ptr task =
        start_selection(recording_from(arguments), selection_from(arguments),
                        {.highest_only = arguments["highestOnly"].as<bool>()});
    return start_task(task, [](const Selected& found) {
      const bool is_scaled = !found.scales.empty();
      return object({{"fields", is_scaled ? to_js(found.fields) : val::undefined()},
                     {"roi", to_js(found.region)},
                     {"scales", is_scaled ? to_js(found.scales) : val::undefined()},
                     {"warnings", to_js(found.findings)}});
    });
  });

  expose("findingKinds", [](const val& /*arguments*/) {
    const auto kinds = finding_kinds();
    return to_js(std::vector(kinds.begin(), kinds.end()), [](const FindingKind& kind) {
      return object({{"code", val(kind.name)},
                     {"bearing", val(name_of(kind.bearing))},
                     {"numbers", val(kind.numbers)},
                     {"meaning", val(kind.meaning)}});
    });
  });

  expose("inspect", [](const val& arguments) {
    const val roi = arguments["roi"];
    FarField field = far_field_from(arguments["field"]);
    field.scale_is_known = arguments["scaleIsKnown"].as<bool>();
    const Inspection found =
        inspect(field, roi.isUndefined() ? std::nullopt : std::optional(region_from(roi)),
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

  expose("fourierSamples", [](const val& arguments) {
    const FourierSamples samples = fourier_samples(far_field_from(arguments["field"]));
    return with_parts(object({{"x", to_js(Eigen::VectorXd(samples.points.row(0)))},
                              {"y", to_js(Eigen::VectorXd(samples.points.row(1)))}}),
                      samples.values);
  });
}

}  // namespace bornscope::bindings
