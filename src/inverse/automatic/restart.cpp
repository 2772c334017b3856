#include "inverse/automatic/restart.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <utility>
#include <vector>

namespace bornscope {
namespace {

struct Part {
  std::vector<Eigen::Index> pixels;
  double mass = 0;
};

/// Takes the part that holds `seed` out of `rest`, in which zero stands for no part.
Part take_part(Eigen::MatrixXd& rest, Eigen::Index seed) {
  Part part;
  const auto take = [&](Eigen::Index pixel) {
    if (pixel < 0 || pixel >= rest.size() || rest(pixel) == 0) return;
    part.pixels.push_back(pixel);
    part.mass += std::exchange(rest(pixel), 0);
  };
  take(seed);
  for (size_t next = 0; next < part.pixels.size(); ++next) {
    const Eigen::Index pixel = part.pixels[next];
    for (const Eigen::Index step : {Eigen::Index{1}, rest.rows()}) {
      take(pixel - step);
      take(pixel + step);
    }
  }
  return part;
}

Part heaviest_part(const Image& contrast) {
  constexpr double kOutlineLevel = 0.2;  // Of the peak.
  const Eigen::ArrayXXd real = contrast.values.real();
  Eigen::MatrixXd rest = (real > kOutlineLevel * std::max(real.maxCoeff(), 0.0)).select(real, 0);
  Part heaviest;
  for (Eigen::Index seed = 0; seed < rest.size(); ++seed) {
    Part part = take_part(rest, seed);
    if (part.mass > heaviest.mass) heaviest = std::move(part);
  }
  return heaviest;
}

/// Each pixel's distance from the part, in pixels.
Eigen::ArrayXXd distances_from(const Part& part, int grid) {
  const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(grid, 0, grid - 1);
  Eigen::ArrayXXd squares = Eigen::ArrayXXd::Constant(grid, grid, 2.0 * grid * grid);
  for (const Eigen::Index pixel : part.pixels) {
    const auto [column, row] = std::div(static_cast<int>(pixel), grid);
    squares = squares.min((places - row).square().replicate(1, grid) +
                          (places - column).square().transpose().replicate(grid, 1));
  }
  return squares.sqrt();
}

class Raising final : public StagedTask<Image> {
 public:
  Raising(const Image& stalled, const ExaminedData& data, const NewtonOptions& options)
      : stalled_(stalled),
        best_(stalled),
        part_(heaviest_part(stalled)),
        distances_(distances_from(part_, stalled.grid())),
        channel_(data, options.noise),
        unknown_(channel_.kappa_radius, bounds_of(options)) {
    if (part_.pixels.empty()) return;
    // Both steps are about half the width of a minimum's basin.
    constexpr double kWavelengthsPerTrial = 1.0 / 8;
    constexpr double kTurnsPerTrial = 1.0 / 6;
    constexpr int kWidths = 4;
    constexpr int kValues = 16;
    for (int width = 0; width < kWidths; ++width) {
      // With about the old outline, less than half a turn would fall back into the same minimum.
      const double least_turns = width < 2 ? 0.5 : -0.25;
      add_loop(1, kValues, [=, this](int value) {
        consider(raised(width * kWavelengthsPerTrial, least_turns + value * kTurnsPerTrial));
      });
    }
  }

  Image take_result() override { return best_; }

 private:
  /// The part grows by `wavelengths` all round, and a ray across it gathers `turns` more of phase.
  [[nodiscard]] Image raised(double wavelengths, double turns) const {
    const auto count = static_cast<double>(part_.pixels.size());
    const double wavelength = kPi * stalled_.grid() / channel_.kappa_radius;  // In pixels.
    const double diameter = 2 * std::sqrt(count / kPi) / wavelength;
    const double turns_now = diameter * (std::sqrt(1 + part_.mass / count) - 1);
    const double index = 1 + (turns_now + turns) / (diameter + 2 * wavelengths);
    const Eigen::ArrayXXd covered = (wavelengths * wavelength + 1 - distances_).max(0).min(1);
    Image image = stalled_;
    image.values.real() =
        (1 - covered) * stalled_.values.real().array() + covered * (index * index - 1);
    return image;
  }

  void consider(const Image& start) {
    unknown_.assign(start, channel_.kappa_radius);
    const double distance = data_fit({unknown_.term(channel_)})(unknown_.contrast).distance;
    if (!(distance < least_distance_)) return;
    least_distance_ = distance;
    best_ = start;
  }

  Image stalled_, best_;
  Part part_;
  Eigen::ArrayXXd distances_;
  Channel channel_;
  Unknown unknown_;
  double least_distance_ = std::numeric_limits<double>::infinity();
};

}  // namespace

std::unique_ptr<Task<Image>> start_raising(const Image& stalled, const ExaminedData& data,
                                           const NewtonOptions& options) {
  return std::make_unique<Raising>(stalled, data, options);
}

}  // namespace bornscope
