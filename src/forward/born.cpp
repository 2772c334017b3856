#include "forward/born.h"

#include "forward/spectra.h"

namespace bornscope {
namespace {

/// Adds up the shapes, a source at a time. Where the antennas are reciprocal, only the receivers up
/// to half a turn ahead of the source are computed, and for half of the sources: turning both by
/// half a turn conjugates the spectrum of a real function.
class Born final : public Task<Solution> {
 public:
  Born(Scene scene, const Antennas& antennas)
      : scene_(std::move(scene)),
        antennas_(antennas),
        half_turn_(antennas.are_reciprocal() ? antennas.sources / 2 : 0),
        values_(Eigen::MatrixXcd::Zero(antennas.receivers, antennas.sources)) {}

  bool advance() override {
    if (shape_ == scene_.shapes.size()) return false;
    if (source_ == 0) std::visit([&](const auto& shape) { begin(shape); }, scene_.shapes[shape_]);
    add_source(source_++);
    if (source_ == antennas_.sources - half_turn_) {
      source_ = 0;
      ++shape_;
    }
    return true;
  }

  [[nodiscard]] double progress() const override {
    const double within = static_cast<double>(source_) / (antennas_.sources - half_turn_);
    return scene_.shapes.empty() ? 1 : (shape_ + within) / scene_.shapes.size();
  }

  [[nodiscard]] Solution take_result() override {
    for (int source = 0; source < 2 * half_turn_; ++source) {
      for (int ahead = 1; ahead < half_turn_; ++ahead) {
        const int receiver = turned(source, ahead);
        values_(turned(source, half_turn_), turned(receiver, half_turn_)) =
            values_(receiver, source);
      }
    }
    return {std::move(values_), {"born", {}, {}}};
  }

 private:
  template <class Homogeneous>
  void begin(const Homogeneous& shape) {
    spectrum_ = unit_spectrum(shape, antennas_);
    weight_ = antennas_.kappa * antennas_.kappa * shape.value;
  }

  void begin(const Raster&) { throw InputError("Born data of images are not available yet."); }
  void begin(const Formula&) { throw InputError("Born data of formulas are not available yet."); }

  void add_source(int source) {
    if (half_turn_ == 0) {
      for (int receiver = 0; receiver < antennas_.receivers; ++receiver) {
        values_(receiver, source) += weight_ * spectrum_(receiver, source);
      }
      return;
    }
    for (int receiver = source; receiver <= source + half_turn_; ++receiver) {
      const Complex value = spectrum_(receiver, source);
      values_(receiver, source) += weight_ * value;
      values_(turned(receiver, half_turn_), source + half_turn_) += weight_ * std::conj(value);
    }
  }

  [[nodiscard]] int turned(int index, int steps) const {
    return index + steps < antennas_.sources ? index + steps : index + steps - antennas_.sources;
  }

  Scene scene_;
  Antennas antennas_;
  int half_turn_;  ///< 0 without reciprocity.
  Eigen::MatrixXcd values_;
  std::size_t shape_ = 0;
  int source_ = 0;
  Spectrum spectrum_;
  Complex weight_;
};

}  // namespace

std::unique_ptr<Task<Solution>> start_born(const Scene& scene, const Antennas& antennas,
                                           double /*tolerance*/) {
  require(antennas.are_far(), "Born data at a finite distance are not available yet.");
  return std::make_unique<Born>(scene, antennas);
}

}  // namespace bornscope
