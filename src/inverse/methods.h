#pragma once

#include "inverse/nufft/nufft.h"
#include "inverse/prolate/prolate.h"
#include "inverse/triangular/triangular.h"

// The list of direct methods. The bindings look a method up here by its name.
namespace bornscope {

enum class DirectMethod { kTriangular, kProlate, kNufft };

struct DirectOptions {
  Region region{};
  DirectMethod method = DirectMethod::kTriangular;
  TriangularOptions triangular{};
  int grid = 256;
  bool real = false;       ///< The contrast is known to be real.
  bool born_data = false;  ///< The data are known to hold no multiple scattering.
  ProlateOptions prolate{};
  NufftOptions nufft{};
  Linearisation linearisation = Linearisation::kBorn;
  std::optional<double> noise{};  ///< The noise level; estimated from the data by default.
};

struct ListedMethod {
  DirectMethod method;
  const char* name;
  /// The data must outlive the task.
  MethodTask (*start)(const PreparedData& data, const DirectOptions& options);
};

/// Starts a method with its own options, and no others.
template <auto Start, auto OwnOptions>
MethodTask start_with(const PreparedData& data, const DirectOptions& options) {
  return Start(data, options.grid, options.*OwnOptions);
}

inline constexpr ListedMethod kDirectMethods[] = {
    {DirectMethod::kTriangular, "triangular",
     start_with<start_triangular, &DirectOptions::triangular>},
    {DirectMethod::kProlate, "prolate", start_with<start_prolate, &DirectOptions::prolate>},
    {DirectMethod::kNufft, "nufft", start_with<start_nufft, &DirectOptions::nufft>},
};

}  // namespace bornscope
