#include "inverse/automatic/restart.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <utility>
#include <vector>

namespace bornscope {
namespace {

/// Connected pixels of positive contrast.
struct Part {
  std::vector<Eigen::Index> pixels;
  double mass = 0;
  Eigen::ArrayXXd distances{};  ///< Of every pixel from the part, in pixels.
};

/// Takes the part that holds `seed` out of `rest`, in which zero stands for no part.
Part take_part(Eigen::MatrixXd& rest, Eigen::Index seed) {
  Part part;
  std::vector<Eigen::Index> waiting{seed};
  while (!waiting.empty()) {
    const Eigen::Index pixel = waiting.back();
    waiting.pop_back();
    if (pixel < 0 || pixel >= rest.size() || rest(pixel) == 0) continue;
    part.pixels.push_back(pixel);
    part.mass += std::exchange(rest(pixel), 0);
    waiting.insert(waiting.end(), {pixel - 1, pixel + 1, pixel - rest.rows(), pixel + rest.rows()});
  }
  return part;
}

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

/// The part that went wrong is faint, so it need not be the very heaviest.
std::vector<Part> heavy_parts(const Image& contrast) {
  constexpr double kOutlineLevel = 0.2;  // Of the peak.
  constexpr double kLeastMass = 0.2;     // Of the heaviest's.
  constexpr size_t kMostParts = 2;
  const Eigen::ArrayXXd real = contrast.values.real();
  Eigen::MatrixXd rest = (real > kOutlineLevel * std::max(real.maxCoeff(), 0.0)).select(real, 0);
  std::vector<Part> parts;
  for (Eigen::Index seed = 0; seed < rest.size(); ++seed) {
    if (rest(seed) != 0) parts.push_back(take_part(rest, seed));
  }
  std::sort(parts.begin(), parts.end(),
            [](const Part& a, const Part& b) { return a.mass > b.mass; });
  while (!parts.empty() &&
         (parts.size() > kMostParts || parts.back().mass < kLeastMass * parts.front().mass)) {
    parts.pop_back();
  }
  for (Part& part : parts) part.distances = distances_from(part, contrast.grid());
  return parts;
}

class Raising final : public StagedTask<Image> {
 public:
  Raising(const Image& stalled, const ExaminedData& data, const NewtonOptions& options)
      : stalled_(stalled),
        best_(stalled),
        parts_(heavy_parts(stalled)),
        channel_(data, options.noise),
        bounds_(bounds_of(options)) {
    // Both steps are about half the width of a minimum's basin.
    constexpr double kWavelengthsPerTrial = 1.0 / 8;
    constexpr double kTurnsPerTrial = 1.0 / 6;
    constexpr int kWidths = 5;
    constexpr int kValues = 12;
    for (const Part& part : parts_) {
      for (int width = 0; width < kWidths; ++width) {
        // With about the old outline, less than half a turn would fall back into the same minimum.
        const double least_turns = width < 2 ? 0.5 : -0.25;
        add_loop(1, kValues, [=, this, &part](int value) {
          consider(
              raised(part, width * kWavelengthsPerTrial, least_turns + value * kTurnsPerTrial));
        });
      }
    }
  }

  Image take_result() override { return best_; }

 private:
  /// The part grows by `wavelengths` all round, and a ray across it gathers `turns` more of phase.
  [[nodiscard]] Image raised(const Part& part, double wavelengths, double turns) const {
    const auto count = static_cast<double>(part.pixels.size());
    const double wavelength = kPi * stalled_.grid() / channel_.kappa_radius;  // In pixels.
    const double diameter = 2 * std::sqrt(count / kPi) / wavelength;
    const double turns_now = diameter * (std::sqrt(1 + part.mass / count) - 1);
    const double index = 1 + (turns_now + turns) / (diameter + 2 * wavelengths);
    // The missing turn shows as a moat of negative contrast, about a wavelength wide.
    Eigen::ArrayXXd around = stalled_.values.real();
    around = (part.distances < wavelength).select(around.max(0), around);
    const Eigen::ArrayXXd covered = (wavelengths * wavelength + 1 - part.distances).max(0).min(1);
    Image image = stalled_;
    image.values.real() = (1 - covered) * around + covered * (index * index - 1);
    return image;
  }

  void consider(const Image& start) {
    Unknown unknown(channel_.kappa_radius, bounds_);
    unknown.assign(start, channel_.kappa_radius);
    const double distance = data_fit({unknown.term(channel_)})(unknown.contrast).distance;
    if (!(distance < least_distance_)) return;
    least_distance_ = distance;
    best_ = start;
  }

  Image stalled_, best_;
  std::vector<Part> parts_;
  Channel channel_;
  Bounds bounds_;
  double least_distance_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Image filled_support(const ExaminedData& data, double turns) {
  const Diagnosis& diagnosis = data.diagnosis;
  const Region& region = diagnosis.region();
  const FarField field = far_field_of(diagnosis.coefficients(), diagnosis.kappa(), region.center);
  const Region support = locate(field, diagnosis).value_or(region);
  // The estimate has room to spare, and a scatterer seldom fills its disc to the rim.
  constexpr double kShrinkage = 1.3;
  constexpr double kMostRadius = 0.85;  // Of the region's.
  const double radius = std::min(support.radius / kShrinkage, kMostRadius * region.radius);
  const double index = 1 + turns * kPi / (diagnosis.kappa() * radius);
  return rasterise({{Disc{support.center, radius, index * index - 1}}}, region, kStartPixels);
}

std::unique_ptr<Task<Image>> start_raising(const Image& stalled, const ExaminedData& data,
                                           const NewtonOptions& options) {
  return std::make_unique<Raising>(stalled, data, options);
}

}  // namespace bornscope
