#include "inverse/newton/newton.h"

#include "convert.h"
#include "expose.h"

namespace bornscope::bindings {
namespace {

val newton_result_to_js(const NewtonResult& result) {
  constexpr const char* kReasons[] = {"discrepancy", "stagnation", "steps"};
  const auto misfit_of = [](const NewtonIterate& iterate) { return val(iterate.misfit); };
  return object({{"contrast", to_js(result.contrast)},
                 {"noise", val(result.noise)},
                 {"start", val(result.started_direct ? "direct" : "zero")},
                 {"stop", val(kReasons[static_cast<int>(result.stop)])},
                 {"steps", val(result.history.back().step)},
                 {"misfit", misfit_of(result.history.back())},
                 {"misfits", to_js(result.history, misfit_of)},
                 {"warnings", to_js(result.warnings)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(newton) {
  expose("reconstructByNewton", [](const val& arguments) {
    const val bounds = arguments["bounds"];
    NewtonOptions options{
        .region = region_from(arguments["roi"]),
        .grid = arguments["grid"].as<int>(),
        .real = arguments["real"].as<bool>(),
        .born_data = arguments["bornData"].as<bool>(),
        .noise = optional_from<double>(arguments["noise"]),
        .penalty = choice_from<Penalty>(
            arguments["penalty"], {{"none", Penalty::kNone}, {"tv", Penalty::kTotalVariation}}),
        .bounds = bounds.isUndefined() ? std::nullopt : std::optional(point_from(bounds)),
    };
    options.max_steps = optional_from<int>(arguments["steps"]).value_or(options.max_steps);
    const auto task = std::make_shared<NewtonReconstruction>(
        list_from(arguments["fields"], far_field_from), options);
    if (!arguments["reports"].as<bool>()) return start_task(task, newton_result_to_js);
    return start_task(task, newton_result_to_js, [task, reported = size_t{0}]() mutable {
      if (reported == task->history().size()) return val::undefined();
      reported = task->history().size();
      const NewtonIterate& iterate = task->history().back();
      return object({{"step", val(iterate.step)},
                     {"kappa", val(iterate.kappa)},
                     {"misfit", val(iterate.misfit)},
                     {"contrast", to_js(task->picture())}});
    });
  });
}

}  // namespace bornscope::bindings
