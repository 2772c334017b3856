#pragma once

#include "model/far_field.h"

namespace bornscope {

/// Scattering data from what a laboratory records: the field with the object (`total`) and without
/// it (`incident`), in the instrument's own units, laid out as in a FarField with both distances.
///
/// Each source is taken for a line source whose strength and phase make the incident field right
/// at the receiver opposite to it. That receiver must exist and have a signal.
FarField calibrate(FarField total, const Eigen::MatrixXcd& incident);

}  // namespace bornscope
