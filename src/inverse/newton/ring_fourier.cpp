#include "inverse/newton/ring_fourier.h"

#include <algorithm>
#include <type_traits>

#include "numerics/fft.h"

namespace bornscope {
namespace {

/// Two real rings share one complex transform.
template <class Scalar>
constexpr int kRingsPerTransform = std::is_same_v<Scalar, double> ? 2 : 1;

int highest_frequency(const PolarGrid& grid, int order) {
  return std::min(2 * order, (grid.angles - 1) / 2);
}

}  // namespace

template <class Scalar>
RingContrast<Scalar> ring_coefficients(const PolarGrid& grid, const std::vector<int>& orders,
                                       const Eigen::VectorXcd& values) {
  RingContrast<Scalar> result(grid.width(), orders);
  const Fft fft(grid.angles, FftDirection::kForward);
  Eigen::VectorXcd line(grid.angles);
  Eigen::VectorXcd spectrum(grid.angles);
  for (int first = 0; first < grid.rings; first += kRingsPerTransform<Scalar>) {
    const int last = std::min(first + kRingsPerTransform<Scalar>, grid.rings) - 1;
    line = values.segment(first * grid.angles, grid.angles);
    if (last > first) line.imag() = values.segment(last * grid.angles, grid.angles).real();
    fft.transform(line.data(), spectrum.data());
    spectrum *= 0.5 / grid.angles;
    for (int ring = first; ring <= last; ++ring) {
      for (int k = 0; k <= highest_frequency(grid, orders[ring]); ++k) {
        const Complex mirror = spectrum[k == 0 ? 0 : grid.angles - k];
        const Complex cosine = spectrum[k] + mirror;
        const Complex sine = times_i(spectrum[k] - mirror);
        if constexpr (std::is_same_v<Scalar, double>) {
          result.cosines(k, ring) = ring == first ? cosine.real() : cosine.imag();
          result.sines(k, ring) = ring == first ? sine.real() : sine.imag();
        } else {
          result.cosines(k, ring) = cosine;
          result.sines(k, ring) = sine;
        }
      }
    }
  }
  return result;
}

template <class Scalar>
Eigen::VectorXcd ring_values(const PolarGrid& grid, const RingContrast<Scalar>& coefficients) {
  Eigen::VectorXcd values(grid.size());
  const Fft fft(grid.angles, FftDirection::kForward);
  Eigen::VectorXcd line(grid.angles);
  Eigen::VectorXcd spectrum(grid.angles);
  for (int first = 0; first < grid.rings; first += kRingsPerTransform<Scalar>) {
    const int last = std::min(first + kRingsPerTransform<Scalar>, grid.rings) - 1;
    spectrum.setZero();
    for (int ring = first; ring <= last; ++ring) {
      const Complex factor = i_power(ring - first) * (0.5 / grid.angles);
      for (int k = 0; k <= highest_frequency(grid, coefficients.orders[ring]); ++k) {
        const Complex cosine = times(factor, coefficients.cosines(k, ring));
        const Complex sine = times_i(times(factor, coefficients.sines(k, ring)));
        spectrum[k] += cosine + sine;
        spectrum[k == 0 ? 0 : grid.angles - k] += cosine - sine;
      }
    }
    fft.transform(spectrum.data(), line.data());
    if constexpr (std::is_same_v<Scalar, double>) {
      values.segment(last * grid.angles, grid.angles) = line.imag();
      values.segment(first * grid.angles, grid.angles) = line.real();
    } else {
      values.segment(first * grid.angles, grid.angles) = line;
    }
  }
  return values;
}

template RingContrast<double> ring_coefficients(const PolarGrid&, const std::vector<int>&,
                                                const Eigen::VectorXcd&);
template RingContrast<Complex> ring_coefficients(const PolarGrid&, const std::vector<int>&,
                                                 const Eigen::VectorXcd&);
template Eigen::VectorXcd ring_values(const PolarGrid&, const RingContrast<double>&);
template Eigen::VectorXcd ring_values(const PolarGrid&, const RingContrast<Complex>&);

}  // namespace bornscope
