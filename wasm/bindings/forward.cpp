#include "convert.h"
#include "expose.h"
#include "forward/noise.h"
#include "forward/simulation.h"
#include "forward/wave_field.h"
#include "preparation/line_detector.h"

namespace bornscope::bindings {
namespace {

Arc arc_from(const val& pair) {
  return pair.isUndefined() ? Arc{} : Arc{pair[0].as<double>(), pair[1].as<double>()};
}

Model model_from(const val& name) {
  return choice_from<Model>(name, {{"born", Model::kBorn}, {"full", Model::kFull}});
}

SimulationOptions options_from(const val& arguments) {
  return {
      .antennas = {arguments["kappa"].as<double>(), arguments["receivers"].as<int>(),
                   arguments["directions"].as<int>(),
                   optional_from<double>(arguments["receiverDistance"]).value_or(0),
                   optional_from<double>(arguments["sourceDistance"]).value_or(0),
                   placement_from(arguments["observationAngles"], arguments["receiverPositions"]),
                   placement_from(arguments["incidenceAngles"], arguments["sourcePositions"])},
      .model = model_from(arguments["model"]),
      .solver = choice_from<Solver>(arguments["solver"], {{"auto", Solver::kAuto},
                                                          {"multipole", Solver::kMultipole},
                                                          {"vainikko", Solver::kVainikko},
                                                          {"rings", Solver::kRings}}),
      .tolerance = arguments["tolerance"].as<double>(),
      .aperture = {arc_from(arguments["aperture"]), arc_from(arguments["incidences"]),
                   arguments["selfPairs"].as<bool>()},
  };
}

val summary_to_js(const SolverSummary& summary) {
  return object({{"solver", val(summary.solver)},
                 {"resolution", to_js(summary.resolution)},
                 {"estimatedError", val(summary.estimated_error)},
                 {"warnings", to_js(summary.warnings)}});
}

val noisy(FarField field, const val& arguments) {
  add_noise(field, arguments["noise"].as<double>(),
            static_cast<std::uint32_t>(arguments["seed"].as<double>()),
            arguments["stream"].as<int>());
  return to_js(field);
}

val wave_field_to_js(const WaveField& field) {
  Image total = field.incident;
  total.values += field.scattered.values;
  return object({{"total", to_js(total)},
                 {"incident", to_js(field.incident)},
                 {"scattered", to_js(field.scattered)},
                 {"farField", with_parts(val::object(), field.far_field)},
                 {"summary", summary_to_js(field.summary)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(forward) {
  expose("simulate", [](const val& arguments) {
    std::optional<LineDetector> detector;
    if (!arguments["detector"].isUndefined()) {
      detector = detector_from(arguments["detector"]);
      validate(*detector, arguments["kappa"].as<double>());
    }
    return start_task(
        std::make_shared<Simulation>(scene_from(arguments["scene"]), options_from(arguments)),
        [arguments, detector](SimulatedField result) {
          if (detector) result.field.values = sinogram_of(result.field, *detector).values;
          return object({{"field", noisy(std::move(result.field), arguments)},
                         {"summary", summary_to_js(result.summary)}});
        });
  });

  expose("waveField", [](const val& arguments) {
    const WaveFieldOptions options{
        .kappa = arguments["kappa"].as<double>(),
        .direction = std::fmod(arguments["direction"].as<double>(), 360) * kPi / 180,
        .model = model_from(arguments["model"]),
        .region = region_from(arguments["roi"]),
        .grid = arguments["grid"].as<int>(),
        .directions = arguments["directions"].as<int>(),
        .tolerance = arguments["tolerance"].as<double>(),
    };
    return start_task(std::make_shared<WaveFieldTask>(scene_from(arguments["scene"]), options),
                      wave_field_to_js);
  });

  expose("addNoise", [](const val& arguments) {
    FarField field = entries_from(arguments["field"]);
    validate(field);
    return noisy(std::move(field), arguments);
  });

  expose("defaultDirections", [](const val& arguments) {
    return val(default_directions(scene_from(arguments["scene"]), arguments["kappa"].as<double>()));
  });
}

}  // namespace bornscope::bindings
