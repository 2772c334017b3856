#include "convert.h"
#include "expose.h"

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

val scene_support(const val& arguments) { return to_js(support(scene_from(arguments["scene"]))); }

val rasterise_scene(const val& arguments) {
  return to_js(rasterise(scene_from(arguments["scene"]), region_from(arguments["roi"]),
                         arguments["grid"].as<int>(), arguments["samples"].as<int>()));
}

val image_error(const val& arguments) {
  return val(relative_error(image_from(arguments["image"]), scene_from(arguments["truth"])));
}

val check_formula(const val& arguments) {
  const Expression parsed(arguments["expression"].as<std::string>());
  return val::undefined();
}

}  // namespace

Scene scene_from(const val& scene) {
  Scene result{list_from(scene["shapes"], shape_from)};
  validate(result);
  return result;
}

EMSCRIPTEN_BINDINGS(scene) {
  expose<scene_support>("sceneSupport");
  expose<rasterise_scene>("rasterise");
  expose<image_error>("relativeError");
  expose<check_formula>("checkFormula");
}

}  // namespace bornscope::bindings
