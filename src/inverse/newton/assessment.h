#pragma once

#include <span>
#include <vector>

#include "inverse/newton/descent.h"
#include "inverse/newton/options.h"
#include "inverse/newton/unknown.h"

namespace bornscope {

/// Pixels along a side of a picture that is judged, or that a fit starts from.
inline constexpr int kSketchPixels = 128;

/// Less of a picture's peak is no feature of it.
inline constexpr double kFaint = 0.2;

/// From few or noisy data, a rougher picture is speckle. Smooth shapes have about 1, and edges with
/// their ripples 2 to 4.
inline constexpr double kSpeckle = 6;

/// How a picture stands against the data. The verdict and the comparison of fits rest on this.
struct Assessment {
  StopReason stop = StopReason::kSteps;
  Eigen::VectorXd nuisances;

  /// For each wave number, the share of its data that neither the picture nor noise explains.
  Eigen::ArrayXd unexplained;
  double misfit = 0;     ///< At the highest wave number, like the next two.
  double tolerance = 0;  ///< The share that the true contrast may leave unexplained.
  /// The distance from the data over the most that the true contrast may leave: the root of a
  /// reduced chi squared. Up to 1, no picture could do much better.
  double excess = 0;
  /// The share of the picture that errors as large as the unexplained ones could change.
  double sway = 0;

  double size = 0;  ///< The picture's L2 norm, with the region as the unit disc.
  /// Its total variation, over that of a uniform disc of this size.
  double roughness = 0;
  bool is_speckle = false;
  /// The median depth of negative contrast close round the positive parts, over their height. A
  /// lost turn of phase leaves such a moat all round, and a negative neighbour only on one side.
  double moat = 0;
  double rim = 0;  ///< Its greatest size on the region's rim, over its greatest size anywhere.
  bool seems_cut = false;  ///< It is strong on the rim, as if to make up for what lies beyond.
  Eigen::Vector2d range;   ///< Its least and its greatest Re q.
  Complex phase_shift;     ///< See diagnostics/phase_shift.h. At the highest wave number.
  double turns = 0;        ///< Of that phase, at the lowest wave number.

  /// Whether what is left of the data is too little to matter.
  [[nodiscard]] bool explains() const;
  /// And whether no picture could do much better.
  [[nodiscard]] bool is_settled() const { return explains() && excess <= 1; }
  [[nodiscard]] bool has_failed() const {
    return unexplained.square().mean() > square(kMostMisfit);
  }
  /// Fainter scatterers bend no ray enough to hide a turn of phase.
  [[nodiscard]] bool is_dense() const { return range.y() > kClearly - 1; }
  [[nodiscard]] bool may_lack_a_turn() const {
    return is_dense() && 2 * moat > kLowNoise && 4 * turns > 1;
  }
};

/// The total variation of the real part and of the imaginary part.
double variation_of(const PolarGrid& grid, const Eigen::VectorXcd& contrast);

/// Fills in all from `unexplained` on. `distances` are those from each channel's data.
void assess(std::span<const Channel> channels, std::span<const double> distances,
            const Unknown& unknown, Assessment& found);

/// What speaks against a fit. The channel and the data are those of the highest wave number.
std::vector<Warning> judge_fit(const Assessment& fit, const Channel& channel,
                               const ExaminedData& data, const NewtonOptions& options,
                               bool has_rivals);

}  // namespace bornscope
