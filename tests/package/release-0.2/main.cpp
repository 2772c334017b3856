// Includes every header that the manual of release 0.2.0 names, and uses the names that it adds.
#include <diagnostics/inspection.h>
#include <forward/noise.h>
#include <forward/simulation.h>
#include <inverse/automatic/automatic.h>
#include <inverse/automatic/focus.h>
#include <inverse/direct.h>
#include <inverse/inspection.h>
#include <inverse/newton/newton.h>
#include <inverse/newton/source_strength.h>
#include <inverse/triangular.h>
#include <inverse/triangular/system.h>
#include <model/antennas.h>
#include <model/far_field.h>
#include <model/image.h>
#include <model/quantity.h>
#include <model/scene.h>
#include <model/sinogram.h>
#include <preparation/calibration.h>
#include <preparation/deflection.h>
#include <preparation/line_detector.h>

#include <cstdlib>
#include <iostream>
#include <numbers>

using namespace bornscope;

namespace {

void expect(bool holds, const char* what, int line) {
  if (holds) return;
  std::cerr << "Line " << line << ": " << what << '\n';
  std::exit(1);
}
#define EXPECT(...) expect(__VA_ARGS__, #__VA_ARGS__, __LINE__)

void use_placements(const Scene& scene, const FarField& even) {
  Antennas antennas{6, 32, 2};
  antennas.source_placement.angles = Eigen::Vector2d(0, std::numbers::pi / 2);
  const FarField turned = Simulation(scene, {.antennas = antennas}).finish().field;
  EXPECT(turned.source_placement.angles.size() == 2);
  EXPECT(turned.receiver_placement.angles.size() == 0);
  EXPECT((turned.values.col(1) - even.values.col(8)).norm() < 1e-2 * even.values.col(8).norm());

  Placement places;
  places.positions = 3 * Eigen::Matrix2d::Identity();
  antennas = {6, 2, 2};
  antennas.source_placement = antennas.receiver_placement = places;
  const FarField near = Simulation(scene, {.antennas = antennas}).finish().field;
  validate(near);
  EXPECT(near.receiver_placement.positions == places.positions && near.receiver_distance == 0);
  EXPECT(near.values.norm() > 0);
}

void use_sinogram(const Scene& scene, const FarField& data) {
  const LineDetector detector{Eigen::VectorXd::LinSpaced(48, -6, 6), 1};
  const Sinogram sinogram = sinogram_of(data, detector);
  EXPECT(sinogram.values.rows() == 48 && sinogram.values.cols() == 32);
  EXPECT(shadow_region(sinogram).contains({0.2, 0.1}));
  const FarField seen = far_field_of(sinogram);
  EXPECT(!seen.is_complete());
  EXPECT(relative_error(reconstruct(seen).contrast, scene) < 0.6);
}

void use_methods(const Scene& scene, const FarField& data) {
  for (const char* name : {"triangular", "prolate", "nufft"}) {
    DirectOptions options;
    options.method = direct_method_named(name);
    options.triangular = {};
    options.prolate = {};
    options.nufft = {};
    EXPECT(relative_error(reconstruct(data, options).contrast, scene) < 0.5);
  }
  const DirectSummary summary = reconstruct(data).summary;
  EXPECT(find_number(summary.facts, "truncation") == 6 && find_number(summary.facts, "cutoff"));
  EXPECT(!find_number(summary.facts, "no such fact"));
}

void use_warnings(const FarField& data) {
  const DirectSummary summary = reconstruct(data, {.triangular = {.truncation = 1}}).summary;
  int found = 0;
  for (const Warning& warning : summary.warnings) {
    if (warning.code != "truncation-small") continue;
    EXPECT(!warning.message.empty() && find_number(warning.numbers, "truncation") == 1);
    EXPECT(find_number(warning.numbers, "needed") > 1);
    EXPECT(find_number(warning.numbers, "lostShare") > 0);
    ++found;
  }
  EXPECT(found == 1);
}

template <class Call>
InputError refusal_of(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return error;
  }
  std::cerr << "A call was not refused.\n";
  std::exit(1);
}

void use_errors(const FarField& data) {
  const InputError large =
      refusal_of([&] { reconstruct(data, {.triangular = {.truncation = 100}}); });
  EXPECT(large.code == "truncation-large" && find_number(large.numbers, "truncation") == 100);
  EXPECT(find_number(large.numbers, "most") == 15);
  EXPECT(refusal_of([] { direct_method_named("no such method"); }).code.empty());
}

}  // namespace

int main() {
  const Scene scene{{Disc{{0.2, 0.1}, 0.4, 0.1}}};
  const FarField data = Simulation(scene, {.antennas = {6, 32, 32}}).finish().field;
  use_placements(scene, data);
  use_sinogram(scene, data);
  use_methods(scene, data);
  use_warnings(data);
  use_errors(data);
  std::cout << "All holds.\n";
}
