#include "forward/born/born.h"

#include <algorithm>
#include <functional>

#include "forward/born/spectra.h"
#include "forward/rings/ring_solver.h"

namespace bornscope {
namespace {

/// A real function in the contrast, and the value that multiplies it.
struct Term {
  Complex value;
  std::function<ShapeSpectrum(const Antennas&)> spectrum;
};

/// Adds up closed forms, a source at a time. Where the antennas are reciprocal, only the receivers
/// up to half a turn ahead of the source are computed, and for half of the sources: turning both by
/// half a turn conjugates the spectrum of a real function.
class Born final : public Task<Solution> {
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
    // Born terms are cheap, and an inversion would notice the waves that were left out.
    const double wave_accuracy = tolerance * (antennas.are_far() ? 1e-6 : 1e-2);
    auto problem = std::make_shared<VolumeProblem>(std::move(rest_), antennas, tolerance,
                                                   std::max(wave_accuracy, 1e-15));
    problem->measured = measured;
    quadrature_ =
        std::make_unique<MeshLevels>(problem, std::make_shared<RingSolver>(problem, Model::kBorn));
  }

  bool advance() override {
    if (term_ == terms_.size()) return quadrature_ && quadrature_->advance();
    if (source_ == 0) spectrum_ = terms_[term_].spectrum(antennas_);
    add_source(source_++);
    if (source_ == antennas_.sources - half_turn_) {
      source_ = 0;
      ++term_;
    }
    return true;
  }

  [[nodiscard]] double progress() const override {
    const double done = term_ + 1.0 * source_ / (antennas_.sources - half_turn_);
    if (quadrature_) return (done + quadrature_->progress()) / (terms_.size() + 1);
    return terms_.empty() ? 1 : done / terms_.size();
  }

  [[nodiscard]] Solution take_result() override {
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
    terms_.push_back({shape.value, [shape](const Antennas& antennas) {
                        return unit_spectrum(shape, antennas);
                      }});
  }

  void add(const Raster& raster) {
    for (const Complex unit : {Complex(1), kI}) {
      Raster part{raster.center, raster.size, raster.rotation,
                  (std::conj(unit) * raster.values).real()};
      if (part.values.isZero(0)) continue;
      terms_.push_back({unit, [part = std::move(part)](const Antennas& antennas) {
                          return raster_spectrum(part, antennas);
                        }});
    }
  }

  void add(const Formula& formula) { rest_.shapes.emplace_back(formula); }

  void add_source(int source) {
    const Complex weight = antennas_.kappa * antennas_.kappa * terms_[term_].value;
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
  std::vector<Term> terms_;
  Scene rest_;  ///< The shapes without a closed form.
  std::unique_ptr<MeshLevels> quadrature_;
  std::size_t term_ = 0;
  int source_ = 0;
  ShapeSpectrum spectrum_;
};

}  // namespace

std::unique_ptr<Task<Solution>> start_born(const Scene& scene, const Antennas& antennas,
                                           double tolerance, const Mask& measured) {
  return std::make_unique<Born>(scene, antennas, tolerance, measured);
}

}  // namespace bornscope
