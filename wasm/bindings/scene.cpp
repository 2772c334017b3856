#include "convert.h"
#include "diagnostics/score.h"
#include "expose.h"
#include "model/quantity.h"

namespace bornscope::bindings {
namespace {

Shape shape_from(const val& shape) {
  const auto type = shape["type"].as<std::string>();
  const Complex value = complex_from(shape["value"]);
  if (type == "polygon") return Polygon{list_from(shape["points"], point_from), value};

  const Point center = point_from(shape["center"]);
  const double rotation = optional_from<double>(shape["rotation"]).value_or(0) * kPi / 180;
  if (type == "ellipse") return Ellipse{center, point_from(shape["radii"]), rotation, value};
  if (type == "image") {
    return Raster{center, point_from(shape["size"]), rotation,
                  value * complex_matrix_from(shape["pixels"])};
  }

  const auto radius = shape["radius"].as<double>();
  if (type == "disc") return Disc{center, radius, value};
  if (type == "bump") return Bump{center, radius, value};
  return Formula{center, radius, Expression(shape["expression"].as<std::string>()), value};
}

Quantity quantity_from(const val& name) {
  return choice_from<Quantity>(name, {{"index", Quantity::kIndex},
                                      {"permittivity", Quantity::kPermittivity},
                                      {"speed", Quantity::kSpeed}});
}

}  // namespace

Scene scene_from(const val& scene) {
  Scene result{list_from(scene["shapes"], shape_from)};
  validate(result);
  return result;
}

EMSCRIPTEN_BINDINGS(scene) {
  expose("sceneSupport",
         [](const val& arguments) { return to_js(support(scene_from(arguments["scene"]))); });

  expose("rasterise", [](const val& arguments) {
    return to_js(rasterise(scene_from(arguments["scene"]), region_from(arguments["roi"]),
                           arguments["grid"].as<int>(), arguments["samples"].as<int>()));
  });

  expose("relativeError", [](const val& arguments) {
    return val(relative_error(image_from(arguments["image"]), scene_from(arguments["truth"])));
  });

  expose("fromContrast", [](const val& arguments) {
    return to_js(from_contrast(complex_matrix_from(arguments["matrix"]),
                               quantity_from(arguments["quantity"]),
                               arguments["background"].as<double>()));
  });

  expose("toContrast", [](const val& arguments) {
    return to_js(to_contrast(complex_matrix_from(arguments["matrix"]),
                             quantity_from(arguments["quantity"]),
                             arguments["background"].as<double>()));
  });

  expose("averagePixels", [](const val& arguments) {
    return to_js(average_pixels(complex_matrix_from(arguments["matrix"]),
                                arguments["rows"].as<int>(), arguments["columns"].as<int>()));
  });

  expose("checkFormula", [](const val& arguments) {
    const Expression parsed(arguments["expression"].as<std::string>());
    return val::undefined();
  });

  expose("scoreContrast", [](const val& arguments) {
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
  });
}

}  // namespace bornscope::bindings
