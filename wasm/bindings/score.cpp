#include "diagnostics/score.h"

#include "convert.h"
#include "expose.h"

namespace bornscope::bindings {
namespace {

val score_contrast(const val& arguments) {
  const val contrast = arguments["contrast"];
  const Score result = score(
      {vector_from(contrast["x"]), vector_from(contrast["y"]), complex_matrix_from(contrast)},
      scene_from(arguments["truth"]), region_from(arguments["roi"]), arguments["grid"].as<int>());
  return object({
      {"image", to_js(result.image)},
      {"relativeError", val(result.error)},
      {"coverage", val(result.coverage)},
      {"transposedError", val(result.transposed_error)},
      {"flippedError", val(result.flipped_error)},
      {"turnedError", val(result.turned_error)},
      {"scaledError", val(result.scaled_error)},
      {"bestFactor", to_js(Point(result.best_factor.real(), result.best_factor.imag()))},
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(score) { expose<score_contrast>("scoreContrast"); }

}  // namespace bornscope::bindings
