#pragma once

#include <memory>

#include "inverse/newton/newton.h"

// A microscope's focus is seldom known to half a wavelength, and a line detector that stands
// further back by `shift` multiplies the far field by exp(i kappa shift (1 - cos t)), with t the
// scattering angle. No real contrast does that, so a fit can tell the two apart. An axis of
// rotation that is out of place likewise gives the factor exp(i kappa axis sin t).
namespace bornscope {

struct Focus {
  double shift = 0;
  double misfit = 0;  ///< Relative, of the best real contrast with that shift.
  double axis = 0;    ///< How far along the detector the axis of rotation is out of place.
};

/// Fits the shift and a real contrast, from a picture that is near the data already. These must
/// have missing entries, as those of a line detector do.
std::unique_ptr<Task<Focus>> start_focusing(const ExaminedData& data, const Image& picture,
                                            const NewtonOptions& options);

FarField refocused(FarField field, double shift, double axis = 0);

}  // namespace bornscope
