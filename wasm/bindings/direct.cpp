#include "inverse/direct.h"

#include "convert.h"
#include "expose.h"
#include "preparation/deflection.h"

namespace bornscope::bindings {
namespace {

SystemOptions system_options_from(const val& system) {
  const auto kappa_radius = system["kappaRadius"].as<double>();
  return {kappa_radius,
          optional_from<int>(system["truncation"]).value_or(default_truncation(kappa_radius)),
          orthogonalisation_from(system["orthogonalisation"]),
          optional_from<int>(system["nodes"]).value_or(0)};
}

auto system_from(const val& arguments) {
  return triangular_system(system_options_from(arguments["system"]));
}

/// Frequencies that the list leaves out are zero.
FrequencyVectors vectors_from(const val& list, const TriangularSystem& system) {
  const int highest = 2 * system.truncation();
  FrequencyVectors vectors;
  for (int j = -highest; j <= highest; ++j) {
    vectors.emplace_back(Eigen::VectorXcd::Zero(block_size(system.truncation(), j)));
  }
  for (const val& item : list_from(list, [](const val& item) { return item; })) {
    const int j = item["frequency"].as<int>();
    system.validate_frequency(j);
    vectors[j + highest] = vector_from(item["re"]).cast<Complex>();
    vectors[j + highest].imag() = vector_from(item["im"]);
  }
  return vectors;
}

val vectors_to_js(const FrequencyVectors& vectors) {
  int j = -static_cast<int>(vectors.size()) / 2;
  return to_js(vectors, [&](const Eigen::VectorXcd& vector) {
    return with_parts(object({{"frequency", val(j++)}}), vector);
  });
}

Coefficients coefficients_from(const val& field, const Region& region) {
  const FarField data = far_field_from(field);
  validate(data);
  if (data.is_complete()) return far_field_coefficients(data, region.center);
  validate_kappa_radius(data.kappa * region.radius);
  return far_field_coefficients(complete(data, region).field, region.center);
}

}  // namespace

EMSCRIPTEN_BINDINGS(direct) {
  expose("linearise", [](const val& arguments) {
    const PreparationOptions options{.linearisation = Linearisation::kDeflection,
                                     .born_data = arguments["bornData"].as<bool>()};
    FarField field = far_field_from(arguments["field"]);
    field.scale_is_known = arguments["scaleIsKnown"].as<bool>();
    return start_task(
        std::make_shared<Examination>(std::move(field), region_from(arguments["roi"])),
        [options](const ExaminedData& examined) {
          const PreparedData data = prepare(examined, options);
          const Diagnosis& linear = data.diagnosis;
          return object({{"field", to_js(far_field_of(linear.coefficients(), linear.kappa(),
                                                      linear.region().center))},
                         {"bending", val(data.bending)},
                         {"warnings", to_js(without_superseded(data.warnings))}});
        });
  });

  expose("contrastFromLinearised", [](const val& arguments) {
    Image image = image_from(arguments["image"]);
    image.values = image.values.unaryExpr(&contrast_from_linearised);
    return to_js(image);
  });

  expose("coefficients", [](const val& arguments) {
    const Coefficients a = coefficients_from(arguments["field"], region_from(arguments["roi"]));
    const int order = optional_from<int>(arguments["maxOrder"]).value_or(a.max_order());
    return to_js(a.centred(std::min(order, a.max_order())));
  });

  expose("diagonals", [](const val& arguments) {
    const auto a = Coefficients::from_centred(complex_matrix_from(arguments["coefficients"]));
    return vectors_to_js(
        data_diagonals(a, optional_from<int>(arguments["truncation"]).value_or(a.max_order()),
                       arguments["reciprocity"].as<bool>()));
  });

  expose("discrepancy", [](const val& arguments) {
    const Region region = region_from(arguments["roi"]);
    const auto diagonals_of = [&](const val& field) {
      const int usual = default_truncation(field["kappa"].as<double>() * region.radius);
      return data_diagonals(coefficients_from(field, region),
                            optional_from<int>(arguments["truncation"]).value_or(usual),
                            arguments["reciprocity"].as<bool>());
    };
    return val(distance(diagonals_of(arguments["field"]), diagonals_of(arguments["reference"])));
  });

  expose("prepareSystem", [](const val& arguments) {
    return start_task(std::make_shared<OfflineStage>(system_options_from(arguments["system"])),
                      [](const auto& system) { return val(system->truncation()); });
  });

  expose("radialBasis", [](const val& arguments) {
    const auto system = system_from(arguments);
    return object({{"radii", to_js(system->rule().nodes)},
                   {"weights", to_js(system->rule().weights)},
                   {"values", to_js(system->block(arguments["frequency"].as<int>()).basis)}});
  });

  expose("orthonormalisationError", [](const val& arguments) {
    return val(system_from(arguments)->orthonormalisation_error());
  });

  expose("triangularBlock", [](const val& arguments) {
    return to_js(system_from(arguments)->block(arguments["frequency"].as<int>()).matrix);
  });

  expose("singularValues", [](const val& arguments) {
    const auto system = system_from(arguments);
    const auto spectrum = system->spectrum(vectors_from(arguments["vectors"], *system));
    const auto column = [&](auto member) {
      Eigen::VectorXd values(spectrum.size());
      for (int i = 0; i < values.size(); ++i) values[i] = spectrum[i].*member;
      return to_js(values);
    };
    return object({{"values", column(&SingularComponent::value)},
                   {"frequencies", column(&SingularComponent::frequency)},
                   {"projections", column(&SingularComponent::projection)}});
  });

  expose("substitute", [](const val& arguments) {
    const auto system = system_from(arguments);
    return vectors_to_js(system->substitute(vectors_from(arguments["vectors"], *system)));
  });

  expose("truncatedSvd", [](const val& arguments) {
    const auto system = system_from(arguments);
    const double cutoff = arguments["cutoff"].as<double>() * system->largest_singular_value();
    return vectors_to_js(system->solve(vectors_from(arguments["vectors"], *system), cutoff));
  });

  expose("synthesise", [](const val& arguments) {
    const auto system = system_from(arguments);
    return to_js(system->synthesise(vectors_from(arguments["vectors"], *system),
                                    region_from(arguments["roi"]), arguments["grid"].as<int>()));
  });
}

}  // namespace bornscope::bindings
