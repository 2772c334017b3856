#pragma once

#include <optional>

#include "model/far_field.h"
#include "model/region.h"
#include "model/sinogram.h"
#include "numerics/error.h"

// Behind a scatterer its field is a sum of plane waves, whose amplitudes are the far field. With t
// the angle from the direction of travel b, and without the evanescent waves,
//   sinogram(x) = i / (4 pi) * integral over |t| < pi / 2 of
//                 u(b + t, b) exp(i kappa (x sin t - distance (1 - cos t))) dt.
namespace bornscope {

/// Throws unless the pixels are in order, and the detector within the limits.
void validate(const LineDetector& detector, double kappa);

/// From the total field, which is over the incident one already unless that is given. It warns if
/// the detector's ends do not see the incident field.
std::optional<Warning> remove_incident(Eigen::MatrixXcd& total, const Eigen::MatrixXcd& incident);

/// Divides the total field by the background that the detector's two ends show, taken to change
/// evenly between them and to be the same in every view.
Sinogram without_background(Sinogram sinogram);

/// The inverse of that integral, for each view at its own angle. Waves that miss the detector, or
/// that its pixels are too wide for, are missing entries.
FarField far_field_of(const Sinogram& sinogram);

/// The integral itself. The field's even observations must resolve the scatterer.
Sinogram sinogram_of(const FarField& field, const LineDetector& detector);

/// The disc about the axis of rotation that casts the sinogram's shadow, with a little to spare.
Region shadow_region(const Sinogram& sinogram);

}  // namespace bornscope
