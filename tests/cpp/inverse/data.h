#pragma once

#include "forward/noise.h"
#include "forward/simulation.h"

namespace bornscope {

inline const Scene kThreeDiscs{
    {Disc{{-0.35, 0.4}, 0.3, 1}, Disc{{-0.1, -0.45}, 0.3, -0.25}, Disc{{0.45, 0.1}, 0.2, 0.5}}};

inline FarField born_data(const Scene& scene, double kappa, int directions, double noise = 0) {
  FarField field = Simulation(scene, {.antennas = {kappa, directions, directions}}).finish().field;
  add_noise(field, noise, 1);
  return field;
}

/// By the multipole series, which shares no discretisation with any inversion.
inline FarField full_data(const Scene& discs, const Antennas& antennas) {
  return Simulation(discs, {antennas, Model::kFull, Solver::kMultipole, 1e-9}).finish().field;
}

inline bool has_warning(const std::vector<Warning>& warnings, const std::string& code) {
  return std::any_of(warnings.begin(), warnings.end(),
                     [&](const Warning& warning) { return warning.code == code; });
}

}  // namespace bornscope
