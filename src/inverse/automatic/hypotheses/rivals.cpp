// Wrong minima can fit very well. In the commonest kind, a strong part of the picture has a turn of
// phase too few or too many, or has its turns in too small an outline. So that part is made flat,
// and tried at other widths and values. The trial that is nearest to the data starts a new fit.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include "inverse/automatic/hypotheses.h"

namespace bornscope {
namespace {

/// Connected pixels of positive contrast.
struct Part {
  double pixels = 0;
  double mass = 0;
  Eigen::ArrayXXd distances;  ///< Of every pixel from the part, in pixels.
};

/// Takes the part that holds `seed` out of `rest`, in which zero stands for no part.
Part take_part(Eigen::MatrixXd& rest, int seed) {
  const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(kSketchPixels, 0, kSketchPixels - 1);
  Part part{.distances = Eigen::ArrayXXd::Constant(kSketchPixels, kSketchPixels, kInfinity)};
  for (std::vector<int> waiting{seed}; !waiting.empty();) {
    const int pixel = waiting.back();
    waiting.pop_back();
    if (pixel < 0 || pixel >= rest.size() || rest(pixel) == 0) continue;
    ++part.pixels;
    part.mass += std::exchange(rest(pixel), 0);
    const auto [column, row] = std::div(pixel, kSketchPixels);
    for (int k = 0; k < kSketchPixels; ++k) {
      part.distances.col(k) =
          part.distances.col(k).min((places - row).square() + square(k - column));
    }
    waiting.insert(waiting.end(),
                   {pixel - 1, pixel + 1, pixel - kSketchPixels, pixel + kSketchPixels});
  }
  part.distances = part.distances.sqrt();
  return part;
}

/// The part that went wrong is faint, so it need not be the very heaviest.
std::vector<Part> heavy_parts(const Eigen::ArrayXXd& contrast) {
  Eigen::MatrixXd rest = (contrast > kFaint * contrast.maxCoeff()).select(contrast, 0);
  std::vector<Part> parts;
  for (int seed = 0; seed < rest.size(); ++seed) {
    if (rest(seed) == 0) continue;
    parts.push_back(take_part(rest, seed));
    std::sort(parts.begin(), parts.end(),
              [](const Part& a, const Part& b) { return a.mass > b.mass; });
    while (parts.size() > 2 || parts.back().mass < kFaint * parts.front().mass) parts.pop_back();
  }
  return parts;
}

class Rival final : public StagedTask<Hypothesis> {
 public:
  /// `sign` is 1 for a turn more, and -1 for one less.
  Rival(const Trial& best, int sign)
      : rival_(best),
        old_(best.sketch()),
        parts_(heavy_parts(old_.values.real())),
        channel_(best.highest(), best.options.noise) {
    rival_.start_reason =
        sign > 0 ? Reason{"raised",
                          "The fit did better from a start with a heavy part made wider or denser."}
                 : Reason{"lowered",
                          "The fit did better from a start with a turn less in a heavy part."};
    // In wavelengths and in turns. It is about half the width of a minimum's basin.
    constexpr double kStep = 1.0 / 6;
    const int widths = sign < 0 ? 1 : best.assessment().explains() ? 2 : 4;
    for (const Part& part : parts_) {
      for (int width = 0; width < widths; ++width) {
        // With about the old outline, less than half a turn would fall back into the same minimum.
        add_loop(1, width < 2 ? 7 : 11, [=, this, &part](int k) {
          consider(part, {width * kStep, sign * (1.5 - k * kStep)});
        });
      }
    }
    // Then ever closer round the best.
    for (const double step : {kStep / 2, kStep / 4}) {
      add_loop(1, 4, [=, this](int k) {
        consider(*best_part_, best_change_ + rotated({step, 0}, i_power(k)));
      });
    }
  }

  Hypothesis take_result() override { return std::move(rival_); }

 private:
  /// The part grows by x wavelengths all round, and a ray across it gathers y turns more of phase.
  void consider(const Part& part, const Point& change) {
    const double wavelength = kPi * kSketchPixels / channel_.kappa_radius;  // In pixels.
    const double diameter = 2 * std::sqrt(part.pixels / kPi) / wavelength;
    const double turns = diameter * (std::sqrt(1 + part.mass / part.pixels) - 1) + change.y();
    const double index =
        1 + std::max(turns, 0.0) / std::max(diameter + 2 * change.x(), diameter / 2);
    // The moat round it is about a wavelength wide.
    const Eigen::ArrayXXd old = old_.values.real();
    const Eigen::ArrayXXd around = (part.distances < wavelength).select(old.max(0), old);
    const Eigen::ArrayXXd covered =
        (std::max(change.x(), 0.0) * wavelength + 1 - part.distances).max(0).min(1);
    Image start = old_;
    start.values.real() = (1 - covered) * around + covered * (index * index - 1);

    Unknown unknown(channel_.kappa_radius, bounds_of(rival_.options));
    unknown.assign(start, channel_.kappa_radius);
    const double distance = unknown.distance_from(channel_);
    if (best_part_ != nullptr && !(distance < least_distance_)) return;
    least_distance_ = distance;
    best_part_ = &part;
    best_change_ = change;
    rival_.options.start = std::move(start);
  }

  Hypothesis rival_;
  Image old_;
  std::vector<Part> parts_;
  Channel channel_;
  double least_distance_ = 0;
  const Part* best_part_ = nullptr;
  Point best_change_;
};

Proposal propose_rival(const Trial& best, Offers made, int sign) {
  // With several wave numbers, a whole turn of phase at one is none at the next.
  const bool is_due = made.on_picture == 0 && best.fields.size() == 1 && !best.model.is_linear &&
                      best.assessment().misfit <= kMostMisfit;
  return is_due && best.sketch().values.real().maxCoeff() > 0 ? std::make_unique<Rival>(best, sign)
                                                              : nullptr;
}

}  // namespace

Proposal propose_lost_turn(const Trial& best, const Inquiry& /*inquiry*/, Offers made) {
  const Assessment& fit = best.assessment();
  return fit.excess <= 1 && fit.may_lack_a_turn() ? propose_rival(best, made, 1) : nullptr;
}

Proposal propose_raised(const Trial& best, const Inquiry& /*inquiry*/, Offers made) {
  const bool is_strong = best.has_stalled() && (best.assessment().may_lack_a_turn() ||
                                                best.highest().diagnosis.strength().norm > 1);
  return is_strong ? propose_rival(best, made, 1) : nullptr;
}

/// Only a start overshoots.
Proposal propose_lowered(const Trial& best, const Inquiry& /*inquiry*/, Offers made) {
  return best.start_reason && best.assessment().turns > kClearly ? propose_rival(best, made, -1)
                                                                 : nullptr;
}

}  // namespace bornscope
