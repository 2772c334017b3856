#include "inverse/direct.h"

#include "expose.h"
#include "inverse.h"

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
      .noise = optional_from<double>(arguments["noise"]),
      .discrepancy = optional_from<double>(arguments["discrepancy"]),
  };
}

val direct_result_to_js(const DirectResult& result) {
  const DirectSummary& summary = result.summary;
  return object({{"contrast", to_js(result.contrast)},
                 {"truncation", to_js(summary.truncation)},
                 {"cutoff", to_js(summary.cutoff)},
                 {"keptShare", to_js(summary.kept_share)},
                 {"functions", to_js(summary.prolates)},
                 {"largestEigenvalue", to_js(summary.largest_eigenvalue)},
                 {"noise", val(summary.noise)},
                 {"strength", val(summary.strength)},
                 {"warnings", to_js(summary.warnings)}});
}

val reconstruct_directly(const val& arguments) {
  const DirectOptions options{
      .region = region_from(arguments["roi"]),
      .method =
          choice_from<DirectMethod>(arguments["method"], {{"triangular", DirectMethod::kTriangular},
                                                          {"prolate", DirectMethod::kProlate},
                                                          {"nufft", DirectMethod::kNufft}}),
      .triangular = triangular_options_from(arguments),
      .grid = arguments["grid"].as<int>(),
      .real = arguments["real"].as<bool>(),
      .born_data = arguments["bornData"].as<bool>(),
  };
  return start_task(
      std::make_shared<DirectReconstruction>(far_field_from(arguments["field"]), options),
      direct_result_to_js);
}

}  // namespace

EMSCRIPTEN_BINDINGS(direct) { expose<reconstruct_directly>("reconstructDirectly"); }

}  // namespace bornscope::bindings
