#include "inverse/newton/options.h"

#include "model/far_field.h"
#include "numerics/error.h"

namespace bornscope {

void validate(const NewtonOptions& options) {
  validate_grid(options.grid);
  validate_noise_level(options.noise.value_or(0));
  require(options.max_steps > 0, "Newton's method needs at least one step.");
  if (!options.bounds) return;
  const double least = options.bounds->x();
  const double most = options.bounds->y();
  require(least > -1 && least <= 0 && most >= 0 && least < most,
          "The bounds on Re q must hold the background 0 and exclude -1, as -0.5 and 2 do; ", least,
          " and ", most, " do not.");
}

Bounds bounds_of(const NewtonOptions& options) {
  Bounds bounds;
  if (options.real) bounds.most.imag(0);
  if (options.bounds) {
    bounds.least.real(options.bounds->x());
    bounds.most.real(options.bounds->y());
  }
  return bounds;
}

}  // namespace bornscope
