#include "preparation/conventions.h"

#include "convert.h"
#include "expose.h"
#include "preparation/calibration.h"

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

val canonical_field(const val& arguments) {
  return to_js(
      to_canonical(far_field_from(arguments["field"]), conventions_from(arguments["conventions"])));
}

val calibrated_field(const val& arguments) {
  return to_js(
      calibrate(far_field_from(arguments["total"]), complex_matrix_from(arguments["incident"])));
}

}  // namespace

EMSCRIPTEN_BINDINGS(conventions) {
  expose<canonical_field>("toCanonical");
  expose<calibrated_field>("calibrate");
}

}  // namespace bornscope::bindings
