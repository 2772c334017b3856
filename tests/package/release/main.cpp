// Uses the headers that the manual of release 0.1.0 names, as a program written for it would.
#include <forward/noise.h>
#include <forward/simulation.h>
#include <inverse/direct.h>
#include <inverse/inspection.h>
#include <inverse/newton/newton.h>
#include <inverse/triangular.h>
#include <model/far_field.h>
#include <model/image.h>
#include <model/scene.h>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>

using namespace bornscope;

namespace {

void expect(bool holds, const char* what, int line) {
  if (holds) return;
  std::cerr << "Line " << line << ": " << what << '\n';
  std::exit(1);
}
#define EXPECT(...) expect(__VA_ARGS__, #__VA_ARGS__, __LINE__)

bool warns(const std::vector<Warning>& warnings, const std::string& code) {
  for (const Warning& warning : warnings) {
    const std::string text = warning.message;
    if (warning.code == code) return !text.empty();
  }
  return false;
}

void use_model(const Scene& scene) {
  validate(scene);
  EXPECT(contrast_at(scene, Point(0.2, 0.1)) == Complex(0.1) && !is_complex(scene));
  EXPECT(support(scene).contains({0.2, 0.1}) && support(scene).radius < 0.5);
  const Scene all{
      .shapes = {
          Bump{.center = {0, 0}, .radius = 0.3, .value = 0.1},
          Ellipse{.center = {0, 0}, .radii = {0.2, 0.1}, .rotation = 1, .value = 0.1},
          Polygon{.points = {{0, 0}, {0.5, 0}, {0, 0.5}}, .value = {0.1, 0.1}},
          Raster{.center = {0, 0},
                 .size = {0.2, 0.2},
                 .rotation = 0,
                 .values = Eigen::MatrixXcd::Ones(2, 2)},
          Formula{.center = {0, 0}, .radius = 0.5, .expression = Expression("x^2"), .value = 1},
      }};
  validate(all);
  EXPECT(is_complex(all));

  const Region region{.center = {0, 0}, .radius = 1};
  validate_grid(64);
  const Image image = rasterise(scene, region, 64, 2);
  EXPECT(image.grid() == 64 && image.values.cols() == 64 && image.region.radius == 1);
  EXPECT(image.is_inside(32, 32) && image.pixel_center(0, 0).x() == image.unit_coordinate(0));
  EXPECT(relative_error(image, scene) < 0.2);
  EXPECT(std::abs(relative_error(Image(region, 64), scene) - 1) < 1e-12);

  const FarField own{.kappa = 2,
                     .values = Eigen::MatrixXcd::Ones(8, 8),
                     .measured = Mask(),
                     .source_distance = 0,
                     .receiver_distance = 0};
  validate(own);
  EXPECT(own.is_complete() && unit_directions(8).cols() == 8 && directions_needed(5) > 10);
  bool refused = false;
  try {
    validate_kappa(-1);
  } catch (const InputError&) {
    refused = true;
  } catch (const ComputationError&) {
  }
  EXPECT(refused);
}

FarField use_simulation(const Scene& scene) {
  const Antennas antennas{
      .kappa = 6, .receivers = 32, .sources = 32, .receiver_distance = 0, .source_distance = 0};
  EXPECT(check_simulation(scene, antennas, 1e-2) < 3 && default_directions(scene, 6) == 250);
  const FarField exact =
      Simulation(scene, {.antennas = antennas, .model = Model::kFull}).finish().field;
  for (const Solver solver :
       {Solver::kAuto, Solver::kMultipole, Solver::kVainikko, Solver::kRings}) {
    const SimulationOptions options{
        .antennas = antennas,
        .model = Model::kFull,
        .solver = solver,
        .tolerance = 1e-2,
        .aperture = {.observation = {.from = 0, .to = 360}, .incidence = Arc{}}};
    Simulation simulation(scene, options);
    Task<SimulatedField>& task = simulation;
    while (task.advance()) EXPECT(task.progress() <= 1);
    const auto [field, summary] = task.take_result();
    EXPECT((field.values - exact.values).norm() < 1e-2 * exact.values.norm());
    EXPECT(!summary.solver.empty() && summary.estimated_error <= 1e-2);
    EXPECT(summary.warnings.empty() && !summary.resolution.empty());
  }
  FarField noisy = exact;
  add_noise(noisy, 0.05, 1, 0);
  EXPECT(std::abs((noisy.values - exact.values).norm() / exact.values.norm() - 0.05) < 1e-12);
  return noisy;
}

void use_direct(const Scene& scene, const FarField& data) {
  for (const auto method :
       {DirectMethod::kTriangular, DirectMethod::kProlate, DirectMethod::kNufft}) {
    const DirectOptions options{.region = {},
                                .method = method,
                                .triangular = {},
                                .grid = 64,
                                .real = true,
                                .born_data = false};
    const DirectResult result = DirectReconstruction(data, options).finish();
    const DirectSummary& summary = result.summary;
    EXPECT(relative_error(result.contrast, scene) < 0.5);
    EXPECT(std::abs(summary.noise - 0.05) < 0.01 && summary.strength > 0);
    EXPECT(summary.cutoff.has_value() == (method != DirectMethod::kNufft));
    EXPECT((summary.truncation && summary.kept_share) == (method == DirectMethod::kTriangular));
    EXPECT((summary.prolates && summary.largest_eigenvalue) == (method == DirectMethod::kProlate));
  }
  for (const auto rule : {CutoffRule::kAuto, CutoffRule::kKnee, CutoffRule::kMorozov,
                          CutoffRule::kNone, CutoffRule::kGiven}) {
    const TriangularOptions triangular{.truncation = 2,
                                       .orthogonalisation = Orthogonalisation::kGramSchmidt,
                                       .reciprocity = false,
                                       .rule = rule,
                                       .cutoff = 0.1,
                                       .noise = 0.05,
                                       .discrepancy = 0.01};
    const DirectSummary summary = reconstruct(data, {.triangular = triangular, .grid = 16}).summary;
    EXPECT(summary.truncation == 2 && warns(summary.warnings, "truncation-small"));
  }
}

void use_stages(const Scene& scene, const FarField& data) {
  validate_kappa_radius(6);
  const SystemOptions options{.kappa_radius = 6,
                              .truncation = default_truncation(6),
                              .orthogonalisation = Orthogonalisation::kHouseholder,
                              .nodes = 0};
  const std::shared_ptr<const TriangularSystem> system = triangular_system(options);
  EXPECT(OfflineStage(options).finish()->truncation() == 6);
  EXPECT(system->orthonormalisation_error() < 1e-10);
  system->validate_frequency(-12);
  const TriangularSystem::Block& block = system->block(1);
  EXPECT(block.matrix.rows() == block_size(6, 1) && block.basis.cols() == block_size(6, 1));
  EXPECT(block.basis.rows() == system->rule().nodes.size());

  const Coefficients a = far_field_coefficients(data, Point::Zero());
  const FrequencyVectors sides = data_diagonals(a, 6, true);
  const auto spectrum = system->spectrum(sides);
  const SingularComponent largest = spectrum.front();
  EXPECT(largest.value == system->largest_singular_value());
  EXPECT(std::abs(largest.frequency) <= 12 && largest.projection >= 0);
  EXPECT(distance(system->substitute(sides), system->solve(sides, 0)) < 1e-6);
  const FrequencyVectors expansion = system->solve(sides, 0.1 * largest.value);
  EXPECT(relative_error(system->synthesise(expansion, Region{}, 64), scene) < 0.5);
}

void use_newton(const Scene& scene, const FarField& data) {
  static_assert(kMaxNewtonKappaRadius >= 128);
  for (const Penalty penalty : {Penalty::kNone, Penalty::kTotalVariation}) {
    const NewtonOptions options{.region = {},
                                .grid = 64,
                                .real = true,
                                .born_data = false,
                                .noise = 0.05,
                                .penalty = penalty,
                                .bounds = Eigen::Vector2d(-0.5, 1),
                                .max_steps = 5};
    NewtonReconstruction newton(Measurement{data}, options);
    while (newton.advance()) EXPECT(newton.progress() <= 1);
    EXPECT(!newton.history().empty() && newton.picture().grid() == 64);
    const NewtonResult result = newton.take_result();
    const NewtonIterate last = result.history.back();
    EXPECT(last.step >= 0 && last.kappa == 6 && last.misfit < 0.1 && result.noise > 0);
    EXPECT(result.stop == StopReason::kDiscrepancy || result.stop == StopReason::kStagnation ||
           result.stop == StopReason::kSteps);
    EXPECT(result.started_direct && !warns(result.warnings, "wrong-minimum"));
    EXPECT(relative_error(result.contrast, scene) < 0.5);
  }
}

void use_inspection(const FarField& data) {
  const Inspection found = inspect(data, Region{}, false);
  EXPECT(std::abs(found.noise - 0.05) < 0.01 && found.reciprocity_defect.value() < 0.05);
  EXPECT(found.support.value().contains({0.2, 0.1}) && found.warnings.empty());
  EXPECT(found.directions_suffice && found.directions_needed.value() <= 32);
  EXPECT(found.strength.norm > 0 && found.strength.unitarity_defect < 1);
  EXPECT(found.strength.model != DataModel::kBorn);
  EXPECT(automatic_region(data).contains({0.2, 0.1}));
}

}  // namespace

int main() {
  const Scene scene{{Disc{.center = {0.2, 0.1}, .radius = 0.4, .value = 0.1}}};
  use_model(scene);
  const FarField data = use_simulation(scene);
  use_direct(scene, data);
  use_stages(scene, data);
  use_newton(scene, data);
  use_inspection(data);

  // The program of the manual.
  const Scene disc{{Disc{{0.2, 0.1}, 0.4, 0.5}}};
  const FarField born = Simulation(disc, {.antennas = {30, 128, 128}}).finish().field;
  std::cout.precision(12);
  std::cout << relative_error(reconstruct(born).contrast, disc) << '\n';
}
