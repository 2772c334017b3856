#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "inverse/selection.h"
#include "inverse/triangular/system.h"
#include "model/far_field.h"
#include "model/image.h"
#include "model/scene.h"
#include "model/sinogram.h"
#include "numerics/error.h"

// Values of the API to and from the library's. The API has checked their shape;
// the library checks their meaning. Every array is copied, so JavaScript never sees the heap.
namespace bornscope::bindings {

using emscripten::val;

val object(std::initializer_list<std::pair<const char*, val>> members);

template <class Value>
std::optional<Value> optional_from(const val& value) {
  if (value.isUndefined() || value.isNull()) return std::nullopt;
  return value.as<Value>();
}

template <class Convert>
auto list_from(const val& array, Convert convert) {
  std::vector<decltype(convert(array))> items;
  const int length = array["length"].as<int>();
  items.reserve(length);
  for (int i = 0; i < length; ++i) items.push_back(convert(array[i]));
  return items;
}

/// The value that `names` pairs with the string `name`.
template <class Value>
Value choice_from(const val& name, std::initializer_list<std::pair<const char*, Value>> names) {
  const auto text = name.as<std::string>();
  for (const auto& [known, value] : names) {
    if (text == known) return value;
  }
  throw InputError(message("\"", text, "\" is not one of the choices."));
}

Point point_from(const val& pair);
Complex complex_from(const val& number_or_pair);
Eigen::VectorXd vector_from(const val& numbers);
std::vector<double> numbers_from(const val& numbers);
Eigen::MatrixXcd complex_matrix_from(const val& matrix);
Region region_from(const val& region);
Placement placement_from(const val& angles, const val& positions);
LineDetector detector_from(const val& detector);
/// A field's values as they stand, which for a line detector are no far field.
FarField entries_from(const val& field);
Record record_from(const val& field);
/// A line detector's sinogram is converted.
FarField far_field_from(const val& field);
/// From the members that `selectionOf` in compute/selection.js makes.
Recording recording_from(const val& arguments);
Selection selection_from(const val& arguments);
Orthogonalisation orthogonalisation_from(const val& name);
Image image_from(const val& image);
/// The scene is validated.
Scene scene_from(const val& scene);

val to_js(const Point& point);
val to_js(const Eigen::VectorXd& vector);
val to_js(const Eigen::MatrixXd& matrix);
val to_js(const Eigen::MatrixXcd& matrix);
val to_js(const Region& region);
val to_js(const FarField& field);
val to_js(const Image& image);
val to_js(const Numbers& numbers);
val to_js(const Warning& warning);
val to_js(const ScaleEstimate& scale);

/// `target`, with the members `re` and `im` added.
val with_parts(val target, const Eigen::VectorXcd& vector);

/// Undefined where there is no value.
template <class Value>
val to_js(const std::optional<Value>& value) {
  if (!value) return val::undefined();
  if constexpr (std::is_arithmetic_v<Value>) {
    return val(*value);
  } else {
    return to_js(*value);
  }
}

template <class Item, class Convert>
val to_js(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", convert(item));
  return array;
}

template <class Item>
val to_js(const std::vector<Item>& items) {
  return to_js(items, [](const Item& item) { return to_js(item); });
}

}  // namespace bornscope::bindings
