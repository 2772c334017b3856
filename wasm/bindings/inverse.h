#pragma once

#include "convert.h"
#include "inverse/triangular/radial_basis.h"

namespace bornscope::bindings {

inline Orthogonalisation orthogonalisation_from(const val& name) {
  return choice_from<Orthogonalisation>(name, {{"householder", Orthogonalisation::kHouseholder},
                                               {"gram-schmidt", Orthogonalisation::kGramSchmidt}});
}

}  // namespace bornscope::bindings
