// Measures one case and prints its figures as a JSON object. run.js gives each case a process.
//
//   products SCALAR SIZE                    the kernel's rate and Eigen's
//   sweep ORDER                             the rate of the ring sweep alone
//   noise                                   a hash of every bit of some seeded noise
//   SOLVER SCENE KAPPA TOLERANCE            a whole simulation
//   grid SCENE KAPPA CELLS RESIDUAL         Vainikko's solver at one resolution
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <limits>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "forward/noise.h"
#include "forward/rings/ring_sweep.h"
#include "forward/scenes.h"
#include "forward/vainikko/vainikko.h"
#include "numerics/products.h"

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#endif

namespace bornscope {
namespace {

using Figures = std::map<std::string, double>;
using Arguments = std::vector<std::string>;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// The least time of as many runs as fit into a second, which is the least disturbed one.
template <class Run>
double best_seconds(const Run& run) {
  double best = std::numeric_limits<double>::infinity();
  for (const double end = now() + 1; now() < end;) {
    const double start = now();
    run();
    best = std::min(best, now() - start);
  }
  return best;
}

/// The heap's size in WebAssembly and the resident size on Linux; zero elsewhere. `getrusage` would
/// count the memory of the parent process too.
double peak_bytes() {
#ifdef __EMSCRIPTEN__
  return static_cast<double>(emscripten_get_heap_size());
#else
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (word == "VmHWM:" && status >> word) return 1024 * std::stod(word);
  }
  return 0;
#endif
}

template <class Scalar>
Figures product_rates(int size, double operations_per_term) {
  const Matrix<Scalar> a = Matrix<Scalar>::Random(size, size);
  const Matrix<Scalar> b = Matrix<Scalar>::Random(size, size);
  Matrix<Scalar> ours(size, size);
  Matrix<Scalar> eigens(size, size);
  const double operations = operations_per_term * size * size * size;
  Figures figures{{"kernel", operations / best_seconds([&] { multiply(ours, a, b); })},
                  {"eigen", operations / best_seconds([&] { eigens.noalias() = a * b; })}};
  figures["difference"] = (ours - eigens).norm() / eigens.norm();
  return figures;
}

Figures products(const Arguments& arguments) {
  const int size = std::stoi(arguments.at(2));
  if (arguments.at(1) == "complex") return product_rates<Complex>(size, 8);
  return arguments.at(1) == "float" ? product_rates<float>(size, 2)
                                    : product_rates<double>(size, 2);
}

Figures sweep(const Arguments& arguments) {
  const int order = std::stoi(arguments.at(1));
  RingContrast<double> contrast(1.0 / order, ring_orders(order, order));
  contrast.cosines.topRows(2).setConstant(0.2);
  double operations = 0;
  const double seconds = best_seconds([&] {
    RingSweep<double> rings(contrast, order / 2.0, false, 1e-2);
    while (rings.advance()) {
    }
    operations = rings.operations();
  });
  return {{"rate", operations / seconds}};
}

Figures noise(const Arguments& /*arguments*/) {
  FarField field;
  field.values = Eigen::MatrixXcd::Constant(250, 250, Complex(0.3, -0.7));
  add_noise(field, 0.2, 1);
  std::uint64_t hash = 0;
  for (const Complex value : field.values.reshaped()) {
    for (const double part : {value.real(), value.imag()}) {
      hash = 31 * hash + Eigen::numext::bit_cast<std::uint64_t>(part);
    }
  }
  constexpr int kPrime = 999983;  // Figures are printed with six digits.
  return {{"hash", static_cast<double>(hash % kPrime)}};
}

struct Case {
  explicit Case(const Arguments& arguments)
      : has_series(arguments.at(1) == "three-discs"),
        scene(has_series ? three_discs() : three_bumps()) {
    const double kappa = std::stod(arguments.at(2));
    const int directions = default_directions(scene, kappa);
    antennas = {kappa, directions, directions};
  }

  [[nodiscard]] double distance(const Eigen::MatrixXcd& values, Solver other,
                                double tolerance) const {
    return relative(values, full(scene, antennas, other, tolerance).field.values);
  }

  /// Against the multipole series, or else against a sweep a hundred times as accurate.
  [[nodiscard]] double error(const Eigen::MatrixXcd& values, double tolerance) const {
    return has_series ? distance(values, Solver::kMultipole, 1e-14)
                      : distance(values, Solver::kRings, tolerance / 100);
  }

  bool has_series;
  Scene scene;
  Antennas antennas;
};

Figures simulation(const Arguments& arguments) {
  const std::map<std::string, Solver> solvers{{"auto", Solver::kAuto},
                                              {"multipole", Solver::kMultipole},
                                              {"vainikko", Solver::kVainikko},
                                              {"rings", Solver::kRings}};
  const Case problem(arguments);
  const double tolerance = std::stod(arguments.at(3));
  SimulatedField result;
  const auto run = [&] {
    result = full(problem.scene, problem.antennas, solvers.at(arguments[0]), tolerance);
  };
  Figures figures{{"seconds", best_seconds(run)}};
  figures["bytes"] = peak_bytes();
  for (const auto& [name, value] : result.summary.resolution) figures[name] = value;
  figures["error"] = arguments[0] == "multipole"
                         ? problem.distance(result.field.values, Solver::kRings, 1e-4)
                         : problem.error(result.field.values, tolerance);
  return figures;
}

Figures grid(const Arguments& arguments) {
  const Case problem(arguments);
  const double residual = std::stod(arguments.at(4));
  const auto volume =
      std::make_shared<VolumeProblem>(problem.scene, problem.antennas, residual, residual);
  Eigen::MatrixXcd values;
  Figures figures{{"seconds", best_seconds([&] {
                     values = volume->data(
                         start_vainikko(volume, std::stoi(arguments.at(3)), residual)->finish());
                   })}};
  figures["bytes"] = peak_bytes();
  figures["error"] = problem.error(values, residual);
  return figures;
}

}  // namespace
}  // namespace bornscope

int main(int count, char** words) {
  using namespace bornscope;
  try {
    const Arguments arguments(words + 1, words + count);
    const std::map<std::string, Figures (*)(const Arguments&)> kinds{
        {"products", products}, {"sweep", sweep}, {"noise", noise}, {"grid", grid}};
    const auto measure = kinds.contains(arguments.at(0)) ? kinds.at(arguments[0]) : simulation;
    char separator = '{';
    for (const auto& [name, value] : measure(arguments)) {
      std::printf("%c\"%s\":%.6g", std::exchange(separator, ','), name.c_str(), value);
    }
    std::puts("}");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
