#include "convert.h"

namespace bornscope::bindings {
namespace {

template <class Scalar>
using RowMajor = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

template <class Dense>
val heap_view(Dense& dense) {
  return val(emscripten::typed_memory_view(dense.size(), dense.data()));
}

template <class Dense>
val copy_out(const Dense& dense) {
  return heap_view(dense).template call<val>("slice");
}

template <class Scalar>
RowMajor<Scalar> copy_in(const val& matrix, const char* part) {
  RowMajor<Scalar> values(matrix["rows"].as<int>(), matrix["columns"].as<int>());
  heap_view(values).template call<void>("set", matrix[part]);
  return values;
}

/// Visits each entry's index by columns and by rows.
template <class Visit>
void for_each_entry(const Eigen::MatrixXcd& matrix, const Visit& visit) {
  const int rows = static_cast<int>(matrix.rows());
  const int columns = static_cast<int>(matrix.cols());
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column)
      visit(column * rows + row, row * columns + column);
  }
}

template <class Dense>
val sized_like(const Dense& matrix) {
  return object({{"rows", val(static_cast<int>(matrix.rows()))},
                 {"columns", val(static_cast<int>(matrix.cols()))}});
}

void set_placement(val& field, const Placement& placement, const char* angles,
                   const char* positions) {
  if (placement.angles.size() > 0) field.set(angles, to_js(placement.angles));
  if (placement.positions.size() == 0) return;
  const auto columns = placement.positions.colwise();
  field.set(positions, to_js(std::vector<Point>(columns.begin(), columns.end())));
}

}  // namespace

val object(std::initializer_list<std::pair<const char*, val>> members) {
  val result = val::object();
  for (const auto& [name, value] : members) {
    if (!value.isUndefined()) result.set(name, value);
  }
  return result;
}

Point point_from(const val& pair) { return {pair[0].as<double>(), pair[1].as<double>()}; }

Complex complex_from(const val& number_or_pair) {
  if (number_or_pair.isNumber()) return number_or_pair.as<double>();
  return {number_or_pair[0].as<double>(), number_or_pair[1].as<double>()};
}

Eigen::VectorXd vector_from(const val& numbers) {
  Eigen::VectorXd vector(numbers["length"].as<int>());
  heap_view(vector).call<void>("set", numbers);
  return vector;
}

std::vector<double> numbers_from(const val& numbers) {
  return list_from(numbers, [](const val& number) { return number.as<double>(); });
}

Eigen::MatrixXcd complex_matrix_from(const val& matrix) {
  Eigen::MatrixXcd values(matrix["rows"].as<int>(), matrix["columns"].as<int>());
  const RowMajor<double> re = copy_in<double>(matrix, "re");
  const RowMajor<double> im = copy_in<double>(matrix, "im");
  for_each_entry(values,
                 [to = values.data(), re = re.data(), im = im.data()](int ours, int theirs) {
                   to[ours] = {re[theirs], im[theirs]};
                 });
  return values;
}

Region region_from(const val& region) {
  return {point_from(region["center"]), region["radius"].as<double>()};
}

Placement placement_from(const val& angles, const val& positions) {
  Placement placement;
  if (!angles.isUndefined()) placement.angles = vector_from(angles);
  if (!positions.isUndefined()) {
    placement.positions = vector_from(positions.call<val>("flat")).reshaped(2, Eigen::AutoSize);
  }
  return placement;
}

LineDetector detector_from(const val& detector) {
  return {vector_from(detector["x"]), detector["distance"].as<double>()};
}

FarField entries_from(const val& field) {
  return {
      .kappa = field["kappa"].as<double>(),
      .values = complex_matrix_from(field),
      .measured =
          field["measured"].isUndefined() ? Mask() : Mask(copy_in<std::uint8_t>(field, "measured")),
      .source_distance = optional_from<double>(field["sourceDistance"]).value_or(0),
      .receiver_distance = optional_from<double>(field["receiverDistance"]).value_or(0),
      .source_placement = placement_from(field["incidenceAngles"], field["sourcePositions"]),
      .receiver_placement = placement_from(field["observationAngles"], field["receiverPositions"]),
  };
}

Record record_from(const val& field) {
  FarField entries = entries_from(field);
  if (field["detector"].isUndefined()) return entries;
  return Sinogram{entries.kappa, std::move(entries.values), entries.source_placement.angles,
                  detector_from(field["detector"])};
}

FarField far_field_from(const val& field) { return far_field_of(record_from(field)); }

Recording recording_from(const val& arguments) {
  const val region = arguments["defaultRoi"];
  const auto finding_from = [](const val& each) {
    return Warning{each["code"].as<std::string>(), each["message"].as<std::string>()};
  };
  return {
      .records = list_from(arguments["fields"], record_from),
      .region = region.isUndefined() ? std::nullopt : std::optional(region_from(region)),
      .scale = choice_from<Scale>(
          arguments["scale"],
          {{"assumed", Scale::kAssumed}, {"known", Scale::kKnown}, {"unknown", Scale::kUnknown}}),
      .is_born = arguments["bornData"].as<bool>(),
      .was_raw = arguments["wasRaw"].as<bool>(),
      .findings = list_from(arguments["findings"], finding_from),
  };
}

Selection selection_from(const val& arguments) {
  const val roi = arguments["roi"];
  const bool is_given = !roi.isUndefined() && !roi.isString();
  return {.kappas = numbers_from(arguments["kappas"]),
          .region = is_given ? std::optional(region_from(roi)) : std::nullopt,
          .estimates_region = roi.isString()};
}

Orthogonalisation orthogonalisation_from(const val& name) {
  return choice_from<Orthogonalisation>(name, {{"householder", Orthogonalisation::kHouseholder},
                                               {"gram-schmidt", Orthogonalisation::kGramSchmidt}});
}

Image image_from(const val& image) {
  Image result(region_from(image["region"]), image["rows"].as<int>());
  result.values = complex_matrix_from(image);
  return result;
}

val to_js(const Point& point) { return val::global("Array").call<val>("of", point.x(), point.y()); }

val to_js(const Eigen::VectorXd& vector) { return copy_out(vector); }

val with_parts(val target, const Eigen::VectorXcd& vector) {
  target.set("re", to_js(Eigen::VectorXd(vector.real())));
  target.set("im", to_js(Eigen::VectorXd(vector.imag())));
  return target;
}

val to_js(const Eigen::MatrixXd& matrix) {
  val result = sized_like(matrix);
  result.set("values", copy_out(RowMajor<double>(matrix)));
  return result;
}

val to_js(const Eigen::MatrixXcd& matrix) {
  val result = sized_like(matrix);
  Eigen::VectorXd re(matrix.size());
  Eigen::VectorXd im(matrix.size());
  for_each_entry(matrix,
                 [from = matrix.data(), re = re.data(), im = im.data()](int ours, int theirs) {
                   re[theirs] = from[ours].real();
                   im[theirs] = from[ours].imag();
                 });
  result.set("re", copy_out(re));
  result.set("im", copy_out(im));
  return result;
}

val to_js(const Region& region) {
  return object({{"center", to_js(region.center)}, {"radius", val(region.radius)}});
}

val to_js(const FarField& field) {
  val result = to_js(field.values);
  result.set("kappa", field.kappa);
  if (field.measured.size() > 0) {
    result.set("measured", copy_out(RowMajor<std::uint8_t>(field.measured)));
  }
  if (field.source_distance > 0) result.set("sourceDistance", field.source_distance);
  if (field.receiver_distance > 0) result.set("receiverDistance", field.receiver_distance);
  set_placement(result, field.source_placement, "incidenceAngles", "sourcePositions");
  set_placement(result, field.receiver_placement, "observationAngles", "receiverPositions");
  return result;
}

val to_js(const Image& image) {
  Eigen::VectorXd x(image.grid());
  Eigen::VectorXd y(image.grid());
  for (int i = 0; i < image.grid(); ++i) {
    x[i] = image.pixel_center(i, i).x();
    y[i] = image.pixel_center(i, i).y();
  }
  val result = to_js(image.values);
  result.set("x", to_js(x));
  result.set("y", to_js(y));
  result.set("region", to_js(image.region));
  return result;
}

val to_js(const Numbers& numbers) {
  val result = val::object();
  for (const auto& [name, value] : numbers) result.set(name, value);
  return result;
}

val to_js(const ScaleEstimate& scale) {
  return to_js(Point(scale.factor.real(), scale.factor.imag()));
}

val to_js(const Warning& warning) {
  return object({{"code", val(warning.code)},
                 {"message", val(warning.message)},
                 {"numbers", to_js(warning.numbers)}});
}

}  // namespace bornscope::bindings
