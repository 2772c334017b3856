#include "forward/noise.h"

#include <cmath>

#include "numerics/error.h"

// Only operations that IEEE 754 rounds exactly appear here, in a fixed order. The standard
// library's distributions and Eigen's vectorised sums differ between platforms.
namespace bornscope {
namespace {

/// Steele, Lea and Flood's SplitMix64.
class Generator {
 public:
  Generator(std::uint32_t seed, std::uint32_t stream) : state_(std::uint64_t{stream} << 32 | seed) {
    state_ = next();
  }

  /// Uniform on the square (-1, 1) x (-1, 1).
  Complex draw() {
    const std::uint64_t bits = next();
    const auto centred = [](std::uint32_t word) { return (word + 0.5) * 0x1p-31 - 1; };
    return {centred(bits >> 32), centred(bits)};
  }

 private:
  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
  }

  std::uint64_t state_;
};

double squared(Complex value) { return value.real() * value.real() + value.imag() * value.imag(); }

}  // namespace

void add_noise(FarField& field, double level, std::uint32_t seed, std::uint32_t stream) {
  validate_noise_level(level);
  if (level == 0) return;
  const auto for_each_entry = [&](const auto& visit) {
    Generator generator(seed, stream);
    for (Eigen::Index i = 0; i < field.values.size(); ++i) {
      const Complex noise = generator.draw();
      if (field.measured.size() == 0 || field.measured(i) != 0) visit(field.values(i), noise);
    }
  };
  double data_energy = 0;
  double noise_energy = 0;
  for_each_entry([&](Complex value, Complex noise) {
    data_energy += squared(value);
    noise_energy += squared(noise);
  });
  const double scale = level * std::sqrt(data_energy / noise_energy);
  for_each_entry([&](Complex& value, Complex noise) { value += scale * noise; });
}

}  // namespace bornscope
