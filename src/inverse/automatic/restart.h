#pragma once

#include <memory>

#include "inverse/newton/newton.h"

namespace bornscope {

/// Pixels along a side of a start. Finer detail is for the fit to find.
inline constexpr int kStartPixels = 128;

/// A uniform disc over the place that the data come from, across which a ray gathers `turns` of
/// phase. It leaves less to find than q = 0 where the scatterer is large and dense.
Image filled_support(const ExaminedData& data, double turns);

/// Finds a start from which to leave a wrong minimum.
///
/// In the commonest kind, a strong part of the picture lacks whole turns of phase, or has them in
/// too small an outline. So each of the heaviest connected parts is made flat, and tried wider and
/// denser; the trial that comes nearest to the data is taken. The data must outlive the task.
std::unique_ptr<Task<Image>> start_raising(const Image& stalled, const ExaminedData& data,
                                           const NewtonOptions& options);

}  // namespace bornscope
