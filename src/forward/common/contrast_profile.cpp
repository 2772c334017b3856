#include "forward/common/contrast_profile.h"

#include <algorithm>
#include <cmath>

#include "model/image.h"

namespace bornscope {
namespace {

using Part = ContrastProfile::Part;

constexpr int kFormulaPixels = 128;  // Along a side. The model is rough, so a rough picture does.

/// `jumps` is the integral of the squared jump along all edges. The spectrum then falls like
/// 2 jumps / xi^3 (Porod's law), and before that like 1 / xi if the shape is thin.
Part with_edges(double mass, double energy, double jumps, double largest) {
  if (!(mass > 0 && jumps > 0)) return {};
  const double width = std::sqrt(2.0) * energy / jumps;
  return {mass, energy, mass * mass / (2 * jumps * width * width), width, 2, largest};
}

Part homogeneous(Complex value, double area, double perimeter) {
  const double size = std::abs(value);
  return with_edges(size * area, size * size * area, size * size * perimeter, size);
}

Part of_pixels(const Eigen::MatrixXcd& values, const Point& pixel) {
  double mass = 0;
  double energy = 0;
  double jumps = 0;
  double largest = 0;
  const auto at = [&](int row, int column) {
    const bool inside = row >= 0 && column >= 0 && row < values.rows() && column < values.cols();
    const Complex value = inside ? values(row, column) : 0.0;
    return std::isfinite(value.real()) ? Point(value.real(), value.imag()) : Point(0, 0);
  };
  for (int column = 0; column <= values.cols(); ++column) {
    for (int row = 0; row <= values.rows(); ++row) {
      const Point value = at(row, column);
      mass += value.norm();
      energy += value.squaredNorm();
      largest = std::max(largest, value.norm());
      jumps += (value - at(row - 1, column)).squaredNorm() * pixel.x() +
               (value - at(row, column - 1)).squaredNorm() * pixel.y();
    }
  }
  return with_edges(mass * pixel.prod(), energy * pixel.prod(), jumps, largest);
}

Part part_of(const Disc& disc) {
  return homogeneous(disc.value, kPi * disc.radius * disc.radius, kTwoPi * disc.radius);
}

/// The transform is the mass times 384 J_4(x) / x^4, whose mean square tends to (3.3 / x)^9.
Part part_of(const Bump& bump) {
  const double size = std::abs(bump.value);
  const double area = kPi * bump.radius * bump.radius;
  return {size * area / 4, size * size * area / 7, 0, bump.radius / 3.3, 9, size};
}

Part part_of(const Ellipse& ellipse) {
  const double perimeter = 4.2 * ellipse.radii.norm();  // Exactly 4 if flat, 4.44 if round.
  return homogeneous(ellipse.value, kPi * ellipse.radii.prod(), perimeter);
}

Part part_of(const Polygon& polygon) {
  double area = 0;
  double perimeter = 0;
  Point from = polygon.points.back();
  for (const Point& to : polygon.points) {
    area += (from.x() - to.x()) * ((from.y() + to.y()) / 2 - polygon.points[0].y());
    perimeter += (to - from).norm();
    from = to;
  }
  return homogeneous(polygon.value, std::abs(area), perimeter);
}

Part part_of(const Raster& raster) { return of_pixels(raster.values, raster.pixel_size()); }

/// The sum of the squared differences of this order along both axes.
double difference_energy(const Eigen::MatrixXcd& values, int order) {
  const int size = static_cast<int>(values.rows()) + 2 * order;
  Eigen::MatrixXcd down = Eigen::MatrixXcd::Zero(size, size);
  down.block(order, order, values.rows(), values.cols()) = values;
  Eigen::MatrixXcd across = down.transpose();
  for (int k = 1; k <= order; ++k) {
    down = (down.bottomRows(size - k) - down.topRows(size - k)).eval();
    across = (across.bottomRows(size - k) - across.topRows(size - k)).eval();
  }
  return down.squaredNorm() + across.squaredNorm();
}

/// Pixels make steps of any slope. But high differences vanish where a formula is smooth, and keep
/// a jump, so they tell the two apart.
Part part_of(const Formula& formula) {
  constexpr int kHighOrder = 8;
  constexpr double kOfUnitJump = 3432;  // The sum of the squares of the seventh binomials.
  constexpr double kSmoothShare = 1e-4;
  constexpr int kMomentOrder = 4;
  const double pixel = 2 * formula.radius / kFormulaPixels;
  const Image image = rasterise({{formula}}, {formula.center, formula.radius}, kFormulaPixels);
  Part part = of_pixels(image.values, Point::Constant(pixel));
  const double jumps = difference_energy(image.values, kHighOrder) / kOfUnitJump * pixel;
  if (!(jumps < kSmoothShare * difference_energy(image.values, 1) * pixel)) return part;

  // Beyond kKnee times the moment's frequency, a Gaussian's spectrum lies below this power law.
  constexpr double kKnee = 1.5;
  constexpr double kSmoothDecay = 16;
  const double moment = difference_energy(image.values, kMomentOrder) / image.values.squaredNorm();
  part.length = 0;
  part.width = pixel / (kKnee * std::pow(moment, 0.5 / kMomentOrder));
  part.decay = kSmoothDecay;
  part.faint_jumps = jumps;
  return part;
}

/// The least value from `lowest` on that suffices, by ever finer steps.
template <class Test>
double least_such(double lowest, const Test& suffices) {
  constexpr double kSteps[] = {2, 1.2, 1.03};  // The model itself is no better than 3%.
  constexpr double kFarthest = 1e4;  // Times `lowest`: a mesh so much finer is past every limit.
  double value = lowest;
  for (const double step : kSteps) {
    while (value < kFarthest * lowest && !suffices(value * step)) value *= step;
  }
  return value;
}

}  // namespace

ContrastProfile::ContrastProfile(const Scene& scene, double kappa) : kappa_(kappa) {
  double energy = 0;
  for (const Shape& shape : scene.shapes) {
    const Part part = std::visit([](const auto& kind) { return part_of(kind); }, shape);
    if (!(part.energy > 0)) continue;
    parts_.push_back(part);
    mass_ += part.mass;
    energy += part.energy;
    largest_ = std::max(largest_, part.largest);
  }
  if (parts_.empty()) return;
  const double typical = energy / mass_;
  sensitivity_ += kappa * (std::sqrt(1 + typical) - 1) * std::sqrt(mass_ / typical);
}

double ContrastProfile::tail(double bandwidth, double power) const {
  constexpr double kLeastSlope = 0.15;  // Keeps the estimate finite where the spectrum is flat.
  // The rings resolve the radial direction better than the angular one; measured on discs.
  constexpr double kShareLost = 0.4;
  double sum = 0;
  // The integral of a falling power law in log xi is its first value over its exponent.
  for (const Part& part : parts_) {
    const double along = bandwidth * part.length;
    const double across = std::pow(bandwidth * part.width, part.decay);
    const double slope = power + along / (1 + along) + part.decay * (1 - 1 / (1 + across));
    sum += part.mass * part.mass / ((1 + along) * (1 + across) * std::max(slope, kLeastSlope));
    sum += 2 * part.faint_jumps / (std::pow(bandwidth, 3) * (power + 3));
  }
  return kShareLost * sum / kTwoPi;
}

double ContrastProfile::truncation_error(double bandwidth) const {
  return parts_.empty() ? 0 : sensitivity_ * kappa_ * kappa_ * tail(bandwidth, 0) / mass_;
}

double ContrastProfile::edge_error(double bandwidth) const {
  ContrastProfile edges = *this;
  for (Part& part : edges.parts_) {
    if (part.decay > Part().decay) part.mass = 0;
  }
  return edges.truncation_error(bandwidth);
}

double ContrastProfile::bandwidth(double error, double lowest) const {
  return least_such(lowest, [&](double bandwidth) { return truncation_error(bandwidth) <= error; });
}

double ContrastProfile::field_bandwidth(double error, double lowest, double radius) const {
  // At a high frequency xi, the field is kappa^2 / xi^2 times the contrast. Its error is relative
  // to the whole scattered field: the least of 1, half the phase shift, and the field of a point.
  const double point_like = kappa_ * kappa_ * mass_ / 4 / std::sqrt(1 + 2 * kappa_ * radius);
  const double field = std::min({1.0, (sensitivity_ - 1) / 2, point_like});
  return least_such(lowest, [&](double bandwidth) {
    return kappa_ * kappa_ / bandwidth * std::sqrt(tail(bandwidth, 2) / kPi) <=
           error * field * radius;
  });
}

}  // namespace bornscope
