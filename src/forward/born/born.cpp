#include "forward/born/born.h"

#include <algorithm>
#include <functional>

#include "forward/born/spectra.h"
#include "forward/rings/ring_solver.h"

namespace bornscope {
namespace {

/// Adds up closed forms, a source at a time. Where the antennas are reciprocal, only the receivers
/// up to half a turn ahead of the source are computed, and for half of the sources: turning both by
/// half a turn conjugates the spectrum of a real function.
class Born final : public StagedTask<Solution> {
 public:
  Born(const Scene& scene, const Antennas& antennas, double tolerance, const Mask& measured)
      : antennas_(antennas),
        half_turn_(antennas.are_reciprocal() ? antennas.sources / 2 : 0),
        values_(Eigen::MatrixXcd::Zero(antennas.receivers, antennas.sources)) {
    for (const Shape& shape : scene.shapes) {
      if (antennas.are_far()) {
        std::visit([&](const auto& kind) { add(kind); }, shape);
      } else {
        rest_.shapes.push_back(shape);
      }
    }
    if (rest_.shapes.empty()) return;
    // Born terms are cheap, and an inversion would notice the waves that were left out. So they are
    // kept far below the tolerance, though less so for near antennas, which would need many orders.
    constexpr double kFarShare = 1e-6;
    constexpr double kNearShare = 1e-2;
    constexpr double kRounding = 1e-15;
    const double share = antennas.are_far() ? kFarShare : kNearShare;
    const auto problem = std::make_shared<VolumeProblem>(
        std::move(rest_), antennas, tolerance, std::max(tolerance * share, kRounding), measured);
    quadrature_ =
        std::make_unique<MeshLevels>(problem, std::make_shared<RingSolver>(problem, Model::kBorn));
    add_task(1, quadrature_);
  }

  [[nodiscard]] Solution take_result() override {
    // Reciprocity gives the receivers that are more than half a turn ahead.
    for (int source = 0; source < 2 * half_turn_; ++source) {
      for (int ahead = 1; ahead < half_turn_; ++ahead) {
        const int receiver = turned(source, ahead);
        values_(turned(source, half_turn_), turned(receiver, half_turn_)) =
            values_(receiver, source);
      }
    }
    if (!quadrature_) return {std::move(values_), {"born", {}, {}}};
    Solution solution = quadrature_->take_result();
    solution.values += values_;
    return solution;
  }

 private:
  template <class Homogeneous>
  void add(const Homogeneous& shape) {
    add_term(shape.value, [this, shape] { return unit_spectrum(shape, antennas_); });
  }

  void add(const Raster& raster) {
    for (const Complex unit : {Complex(1), kI}) {
      Raster part{raster.center, raster.size, raster.rotation,
                  (std::conj(unit) * raster.values).real()};
      if (part.values.isZero(0)) continue;
      add_term(unit, [this, part = std::move(part)] { return raster_spectrum(part, antennas_); });
    }
  }

  void add(const Formula& formula) { rest_.shapes.emplace_back(formula); }

  /// A real function in the contrast, and the value that multiplies it.
  void add_term(Complex value, std::function<ShapeSpectrum()> make_spectrum) {
    add_loop(1, antennas_.sources - half_turn_,
             [this, value, make = std::move(make_spectrum)](int source) {
               if (source == 0) spectrum_ = make();
               add_source(source, square(antennas_.kappa) * value);
             });
  }

  void add_source(int source, Complex weight) {
    if (half_turn_ == 0) {
      for (int receiver = 0; receiver < antennas_.receivers; ++receiver) {
        values_(receiver, source) += weight * spectrum_(receiver, source);
      }
      return;
    }
    for (int receiver = source; receiver <= source + half_turn_; ++receiver) {
      const Complex value = spectrum_(receiver, source);
      values_(receiver, source) += weight * value;
      values_(turned(receiver, half_turn_), source + half_turn_) += weight * std::conj(value);
    }
  }

  [[nodiscard]] int turned(int index, int steps) const {
    return index + steps < antennas_.sources ? index + steps : index + steps - antennas_.sources;
  }

  Antennas antennas_;
  int half_turn_;  ///< 0 without reciprocity.
  Eigen::MatrixXcd values_;
  Scene rest_;  ///< The shapes without a closed form.
  std::unique_ptr<MeshLevels> quadrature_;
  ShapeSpectrum spectrum_;
};

}  // namespace

std::unique_ptr<Task<Solution>> start_born(const Scene& scene, const Antennas& antennas,
                                           double tolerance, const Mask& measured) {
  return std::make_unique<Born>(scene, antennas, tolerance, measured);
}

}  // namespace bornscope
