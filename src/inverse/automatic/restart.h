#pragma once

#include <memory>

#include "inverse/newton/newton.h"

namespace bornscope {

/// Finds a start from which to leave a wrong minimum.
///
/// In the commonest kind, a strong part of the picture lacks whole turns of phase, or has them in
/// too small an outline. So the heaviest connected part is made flat, and tried wider and denser;
/// the trial that comes nearest to the data is taken. The data must outlive the task.
std::unique_ptr<Task<Image>> start_raising(const Image& stalled, const ExaminedData& data,
                                           const NewtonOptions& options);

}  // namespace bornscope
