#include <cmath>

#include "convert.h"
#include "expose.h"
#include "inverse/reconstruction.h"

namespace bornscope::bindings {
namespace {

TriangularOptions triangular_options_from(const val& arguments) {
  const val cutoff = arguments["cutoff"];
  return {
      .truncation = optional_from<int>(arguments["truncation"]),
      .orthogonalisation = orthogonalisation_from(arguments["orthogonalisation"]),
      .reciprocity = arguments["reciprocity"].as<bool>(),
      .rule = cutoff.isNumber()
                  ? CutoffRule::kGiven
                  : choice_from<CutoffRule>(cutoff, {{"auto", CutoffRule::kAuto},
                                                     {"knee", CutoffRule::kKnee},
                                                     {"morozov", CutoffRule::kMorozov},
                                                     {"none", CutoffRule::kNone}}),
      .cutoff = cutoff.isNumber() ? cutoff.as<double>() : 0,
      .discrepancy = optional_from<double>(arguments["discrepancy"]),
  };
}

DirectOptions direct_options_from(const val& arguments) {
  const val cutoff = arguments["cutoff"];
  return {
      .method = direct_method_named(arguments["method"].as<std::string>()),
      .triangular = triangular_options_from(arguments),
      .grid = arguments["grid"].as<int>(),
      .real = arguments["real"].as<bool>(),
      .prolate = {cutoff.isNumber() ? cutoff.as<double>() : kDefaultProlateCutoff},
      .linearisation = choice_from<Linearisation>(
          arguments["linearisation"],
          {{"born", Linearisation::kBorn}, {"deflection", Linearisation::kDeflection}}),
      .noise = optional_from<double>(arguments["noise"]),
  };
}

NewtonOptions newton_options_from(const val& arguments) {
  const val bounds = arguments["bounds"];
  return {
      .grid = arguments["grid"].as<int>(),
      .real = arguments["real"].as<bool>(),
      .noise = optional_from<double>(arguments["noise"]),
      .penalty = choice_from<Penalty>(arguments["penalty"],
                                      {{"none", Penalty::kNone}, {"tv", Penalty::kTotalVariation}}),
      .bounds = bounds.isUndefined() ? std::nullopt : std::optional(point_from(bounds)),
      .max_steps = arguments["steps"].as<int>(),
  };
}

Request request_from(const val& arguments) {
  const auto method = arguments["method"].as<std::string>();
  const Selection selection = selection_from(arguments);
  if (method == "auto") return {selection, AutomaticOptions{newton_options_from(arguments)}};
  if (method == "newton") return {selection, newton_options_from(arguments)};
  return {selection, direct_options_from(arguments)};
}

val facts_of(const DirectResult& result) {
  val facts = to_js(result.summary.facts);
  facts.set("noise", result.summary.noise);
  facts.set("strength", result.summary.strength);
  return facts;
}

val facts_of(const NewtonResult& result) {
  constexpr const char* kReasons[] = {"discrepancy", "stagnation", "steps"};
  const auto misfit_of = [](const NewtonIterate& iterate) { return val(iterate.misfit); };
  return object({{"noise", val(result.noise)},
                 {"noiseIsAssumed", val(result.noise_is_assumed)},
                 {"start", val(result.started_direct ? "direct" : "zero")},
                 {"stop", val(kReasons[static_cast<int>(result.stop)])},
                 {"steps", val(result.history.back().step)},
                 {"misfit", misfit_of(result.history.back())},
                 {"misfits", to_js(result.history, misfit_of)},
                 {"phaseShift", val(result.phase_shift)}});
}

val facts_of(const AutomaticResult& result) {
  val answer = result.newton ? facts_of(*result.newton) : facts_of(result.direct);
  val chosen = object({{"method", val(result.newton ? "newton" : "triangular")},
                       {"real", val(result.options.real)}});
  if (!result.newton) {
    chosen.set("linearisation",
               result.linearisation == Linearisation::kBorn ? val("born") : val("deflection"));
  } else if (result.options.bounds) {
    chosen.set("bounds", to_js(*result.options.bounds));
  }
  if (!(result.options.region == result.contrast().region))
    chosen.set("roi", to_js(result.options.region));
  if (first_of(result.warnings(), Code::kContradictedWaveNumber) != nullptr) {
    chosen.set("kappa", to_js(result.kappas, [](double kappa) { return val(kappa); }));
  }
  if (result.newton && result.options.start) answer.set("start", val("restart"));
  answer.set("chosen", chosen);
  answer.set("reasons", to_js(result.reasons, [](const Reason& why) { return val(why.message); }));
  answer.set("reasonCodes", to_js(result.reasons, [](const Reason& why) { return val(why.code); }));
  return answer;
}

val result_to_js(const Reconstructed& result) {
  return object(
      {{"contrast", to_js(result.contrast())},
       {"kappa", val(result.kappa)},
       {"scales", result.scales.empty() ? val::undefined() : to_js(result.scales)},
       {"facts", std::visit([](const auto& details) { return facts_of(details); }, result.details)},
       {"verdict", val(name_of(result.verdict()))},
       {"warnings", to_js(result.warnings())}});
}

val glimpse_to_js(const std::optional<Glimpse>& glimpse) {
  if (!glimpse) return val::undefined();
  const auto& [step, kappa, misfit, is_near] = glimpse->state;
  return object({{"step", val(step)},
                 {"kappa", val(kappa)},
                 {"misfit", std::isnan(misfit) ? val::undefined() : val(misfit)},
                 {"contrast", to_js(glimpse->contrast)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(reconstruct) {
  expose("reconstruct", [](const val& arguments) {
    const auto task =
        std::make_shared<Reconstruction>(recording_from(arguments), request_from(arguments));
    if (!arguments["reports"].as<bool>()) return start_task(task, result_to_js);
    return start_task(task, result_to_js, [task] { return glimpse_to_js(task->take_glimpse()); });
  });
}

}  // namespace bornscope::bindings
