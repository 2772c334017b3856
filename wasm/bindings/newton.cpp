#include <cmath>

#include "convert.h"
#include "expose.h"
#include "inverse/automatic/automatic.h"

namespace bornscope::bindings {
namespace {

NewtonOptions newton_options_from(const val& arguments) {
  const val bounds = arguments["bounds"];
  return {
      .region = region_from(arguments["roi"]),
      .grid = arguments["grid"].as<int>(),
      .real = arguments["real"].as<bool>(),
      .born_data = arguments["bornData"].as<bool>(),
      .noise = optional_from<double>(arguments["noise"]),
      .penalty = choice_from<Penalty>(arguments["penalty"],
                                      {{"none", Penalty::kNone}, {"tv", Penalty::kTotalVariation}}),
      .bounds = bounds.isUndefined() ? std::nullopt : std::optional(point_from(bounds)),
      .max_steps = arguments["steps"].as<int>(),
      .may_be_defocused = !arguments["field"]["detector"].isUndefined(),
  };
}

val newton_result_to_js(const NewtonResult& result) {
  constexpr const char* kReasons[] = {"discrepancy", "stagnation", "steps"};
  const auto misfit_of = [](const NewtonIterate& iterate) { return val(iterate.misfit); };
  return object({{"contrast", to_js(result.contrast)},
                 {"noise", val(result.noise)},
                 {"noiseIsAssumed", val(result.noise_is_assumed)},
                 {"start", val(result.started_direct ? "direct" : "zero")},
                 {"stop", val(kReasons[static_cast<int>(result.stop)])},
                 {"steps", val(result.history.back().step)},
                 {"misfit", misfit_of(result.history.back())},
                 {"misfits", to_js(result.history, misfit_of)},
                 {"phaseShift", val(result.phase_shift)},
                 {"warnings", to_js(result.warnings)}});
}

val automatic_result_to_js(const AutomaticResult& result) {
  val answer = result.newton ? newton_result_to_js(*result.newton) : to_js(result.direct);
  val chosen = object({{"method", val(result.newton ? "newton" : "triangular")},
                       {"real", val(result.options.real)}});
  if (!result.newton) {
    chosen.set("linearisation",
               result.linearisation == Linearisation::kBorn ? val("born") : val("deflection"));
  } else if (result.options.bounds) {
    chosen.set("bounds", to_js(*result.options.bounds));
  }
  if (result.options.start) answer.set("start", val("restart"));
  answer.set("kappa", result.kappa);
  answer.set("chosen", chosen);
  answer.set("reasons", to_js(result.reasons, [](const Reason& why) { return val(why.message); }));
  answer.set("reasonCodes", to_js(result.reasons, [](const Reason& why) { return val(why.code); }));
  return answer;
}

/// Reports each new picture, if the caller wants reports. `count` says how many there have been.
template <class AnyTask, class Count, class State>
std::function<val()> reporter(const val& arguments, std::shared_ptr<AnyTask> task, Count count,
                              State state) {
  if (!arguments["reports"].as<bool>()) return {};
  return [=, reported = size_t{0}]() mutable {
    if (std::exchange(reported, count(*task)) == count(*task)) return val::undefined();
    const NewtonIterate iterate = state(*task);
    return object({{"step", val(iterate.step)},
                   {"kappa", val(iterate.kappa)},
                   {"misfit", std::isnan(iterate.misfit) ? val::undefined() : val(iterate.misfit)},
                   {"contrast", to_js(task->picture())}});
  };
}

}  // namespace

EMSCRIPTEN_BINDINGS(newton) {
  expose("reconstructByNewton", [](const val& arguments) {
    const auto task = std::make_shared<NewtonReconstruction>(
        list_from(arguments["fields"], far_field_from), newton_options_from(arguments));
    return start_task(task, newton_result_to_js,
                      reporter(
                          arguments, task, [](const auto& fit) { return fit.history().size(); },
                          [](const auto& fit) { return fit.history().back(); }));
  });

  expose("reconstructAutomatically", [](const val& arguments) {
    const auto task = std::make_shared<AutomaticReconstruction>(
        list_from(arguments["fields"], far_field_from), newton_options_from(arguments));
    return start_task(task, automatic_result_to_js,
                      reporter(arguments, task, std::mem_fn(&AutomaticReconstruction::pictures),
                               std::mem_fn(&AutomaticReconstruction::state)));
  });
}

}  // namespace bornscope::bindings
