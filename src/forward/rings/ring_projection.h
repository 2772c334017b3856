#pragma once

#include <vector>

#include "forward/rings/ring_contrast.h"
#include "model/shapes.h"

namespace bornscope {

/// The mesh reaches this many ring widths past the region, to hold the stencils of its rim.
inline constexpr double kRingsOutside = 2.5;
/// A ring's width resolves as fine a detail as this many angular orders do at the rim.
inline constexpr double kOrdersPerRing = 1.4;

/// Turns shapes into a contrast on rings about a region's centre, such that the midpoint rule
/// integrates it against any smooth function to sixth order, whatever edges it has.
///
/// Each quadrature node is shared among six rings by interpolation weights, and along each ring
/// by a B-spline, which the Fourier transform then divides out.
template <class Scalar>
class RingProjection {
 public:
  /// One ring for each of the orders. The last two lie outside the region.
  RingProjection(const Region& region, std::vector<int> orders);

  /// The shape must lie in the region. `accuracy` is that of forward/common/nodes.h.
  void add(const Shape& shape, double accuracy);

  /// The same by the midpoint rule on the rings themselves, for a smooth shape many rings wide.
  /// That errs by a clean fourth power of their width, whereas other nodes leave an erratic ripple.
  void sample(const Shape& shape);

  /// With the kink factor for `kappa`, which is 1 if that is 0.
  [[nodiscard]] RingContrast<Scalar> contrast(double kappa) const;

 private:
  void add_node(const Point& offset, Scalar mass);

  Region region_;
  double width_;
  std::vector<int> orders_;
  /// The masses at equally spaced angles of each ring, and after them five that wrap round.
  std::vector<std::vector<Scalar>> masses_;
};

}  // namespace bornscope
