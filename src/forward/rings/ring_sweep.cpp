#include "forward/rings/ring_sweep.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <type_traits>

#include "numerics/angular_basis.h"
#include "numerics/lu.h"

namespace bornscope {
namespace {

/// Evanescent modes grow like r^m and would swamp the others. This is the exponent that they may
/// gain, at the cost of as many digits, before the solutions are recombined.
double most_growth_for(double accuracy) {
  constexpr double kRounding = 1e-13;  // Of a stretch without growth, and a margin.
  return std::clamp(std::log(accuracy / kRounding), 12.0, 24.0);
}

template <class Scalar>
constexpr bool kIsReal = std::is_same_v<Scalar, double>;

double ring_work(int order) { return square(mode_count(order)); }

/// About the most that Im sqrt(1 + q) reaches on a ring.
template <class Scalar>
double decay_bound(const RingContrast<Scalar>& contrast, int ring) {
  const double half_of_most = contrast.cosines.col(ring).imag().cwiseAbs().sum() +
                              contrast.sines.col(ring).imag().cwiseAbs().sum();
  return std::min(half_of_most, std::sqrt(half_of_most));
}

/// exp(to - from) for each of the first `modes` modes.
Eigen::VectorXd scale_ratios(const Eigen::VectorXd& to, const Eigen::VectorXd& from, int modes) {
  Eigen::VectorXd ratios(modes);
  for (int i = 0; i < modes; ++i)
    ratios[i] = std::exp(to[order_of_mode(i)] - from[order_of_mode(i)]);
  return ratios;
}

/// s T s = -i (I + i K / s^2)^-1 K, where K is s B A^-1 s.
Eigen::MatrixXcd transition(const Eigen::MatrixXcd& reactance, const Eigen::VectorXd& log_scale) {
  const int modes = static_cast<int>(reactance.rows());
  Eigen::MatrixXcd t_matrix = reactance.unaryExpr([](Complex k) { return times(-kI, k); });
  Eigen::MatrixXcd system = Eigen::MatrixXcd::Identity(modes, modes);
  for (int i = 0; i < modes; ++i) {
    system.col(i) -= std::exp(-2 * log_scale[order_of_mode(i)]) * t_matrix.col(i);
  }
  Lu<Complex>(std::move(system)).solve_symmetric(t_matrix);
  return t_matrix;
}

/// The top left corner, padded with zeros.
template <class Scalar>
Matrix<Scalar> resized(Matrix<Scalar> matrix, int rows, int columns) {
  matrix.conservativeResizeLike(Matrix<Scalar>::Zero(rows, columns));
  return matrix;
}

}  // namespace

template <class Scalar>
RingSweep<Scalar>::RingSweep(RingContrast<Scalar> contrast, double kappa, bool keeps_fields,
                             double accuracy)
    : contrast_(std::move(contrast)),
      kappa_(kappa),
      keeps_fields_(keeps_fields),
      most_growth_(most_growth_for(accuracy)) {
  stretches_.push_back(
      {0, BesselScale(kappa * contrast_.radius(0), contrast_.orders.back()), {}, {}});
  for (const int order : contrast_.orders) total_work_ += ring_work(order);
}

template <class Scalar>
bool RingSweep<Scalar>::advance() {
  const int first_ring = stretches_.back().first_ring;
  if (first_ring == contrast_.rings()) return false;
  if (end_ == first_ring) {
    begin_stretch();
  } else if (!crossings_.empty() && crossed_ < front_.modes) {
    cross(crossings_, front_, crossed_, nullptr);
    crossed_ += Batch<Scalar>::kSize;
  } else {
    for (int ring = first_ring; ring < end_; ++ring)
      work_done_ += ring_work(contrast_.orders[ring]);
    renormalise();
  }
  return stretches_.back().first_ring < contrast_.rings();
}

template <class Scalar>
void RingSweep<Scalar>::begin_stretch() {
  Stretch& stretch = stretches_.back();
  if (keeps_fields_) stretch.b = front_.b.topLeftCorner(front_.modes, front_.modes);
  double absorption = 0;  // A bound on the exponent of its decay.
  const auto growth = [&] {
    const double ratio = contrast_.radius(end_) / contrast_.radius(stretch.first_ring);
    return contrast_.orders[end_] * std::log(ratio) + absorption;
  };
  for (; end_ < contrast_.rings() && growth() <= most_growth_; ++end_) {
    absorption += kappa_ * contrast_.width * decay_bound(contrast_, end_);
  }
  crossings_ = crossings(stretch, end_, false);
  crossed_ = 0;
  if (crossings_.empty()) return;
  if (front_.modes == 0) {
    const int most = mode_count(contrast_.orders.back());
    front_.a.resize(Batch<Scalar>::padded(most), most);
    front_.b.setZero(front_.a.rows(), most);
  }
  // The rows that only filled the last batch have picked up its rounding errors.
  const int known = front_.modes;
  front_.b.block(known, 0, Batch<Scalar>::padded(known) - known, known).setZero();
  front_.modes = mode_count(crossings_.back().product->order());
  front_.a.topLeftCorner(Batch<Scalar>::padded(front_.modes), front_.modes).setZero();
  front_.a.diagonal().head(front_.modes).setOnes();
}

/// Recombines the solutions so that A / s is the identity again, for the scale s at the next ring.
template <class Scalar>
void RingSweep<Scalar>::renormalise() {
  Stretch& last = stretches_.back();
  const int modes = front_.modes;
  auto b = front_.b.topLeftCorner(modes, modes);
  if (!crossings_.empty()) {
    if (keeps_fields_) last.last_a = front_.a.topLeftCorner(modes, modes);
    Lu<Scalar> lu(std::move(front_.a), modes);
    lu.solve_symmetric(b);  // B A^-1 equals A^-T B^T.
    front_.a = std::move(lu).release();
    operations_ += (kIsReal<Scalar> ? 2 : 8) * std::pow(modes, 3);
  }
  for (const Crossing& crossing : crossings_) {
    // Each solution takes four radix-4 FFTs of its own length, which two real ones share.
    const double length = mode_count(contrast_.orders[crossing.ring]);
    operations_ += (kIsReal<Scalar> ? 0.5 : 1) * 4 * 4.25 * length * length * std::log2(length);
  }
  if (end_ == contrast_.rings()) front_.a = {};
  crossings_.clear();
  const double radius = end_ < contrast_.rings() ? contrast_.radius(end_) : end_ * contrast_.width;
  BesselScale scale(kappa_ * radius, contrast_.orders.back());
  const Eigen::VectorXd ratios = scale_ratios(scale.logarithms(), last.scale.logarithms(), modes);
  b = ratios.asDiagonal() * b * ratios.asDiagonal();
  if (!keeps_fields_) stretches_.clear();
  stretches_.push_back({end_, std::move(scale), {}, {}});
}

template <class Scalar>
auto RingSweep<Scalar>::crossings(const Stretch& stretch, int end, bool with_empty_rings) const
    -> std::vector<Crossing> {
  std::vector<Crossing> rings;
  for (int ring = stretch.first_ring; ring < end; ++ring) {
    const bool is_empty = contrast_.is_empty(ring);
    if (is_empty && !with_empty_rings) continue;
    const int order = contrast_.orders[ring];
    const double radius = contrast_.radius(ring);
    rings.push_back({ring, stretch.scale.table(kappa_ * radius, order), {}});
    if (is_empty) continue;
    rings.back().product.emplace(&contrast_.cosines(0, ring), &contrast_.sines(0, ring), order,
                                 kPi / 2 * kappa_ * kappa_ * radius * contrast_.width, room_);
  }
  return rings;
}

/// Carries the batch of solutions from `first` on across the rings, and notes their fields if
/// asked.
template <class Scalar>
void RingSweep<Scalar>::cross(std::span<const Crossing> rings, Front& front, int first,
                              std::vector<Matrix<Scalar>>* fields) const {
  const int modes = front.modes;
  const int highest = order_of_mode(modes - 1);
  batch_.resize(3 * modes);
  Value* const a = &batch_[highest];
  Value* const b = a + modes;
  Value* const u = b + modes;
  Batch<Scalar>::gather(front.a, first, highest, a);
  Batch<Scalar>::gather(front.b, first, highest, b);
  for (const auto& [ring, waves, product] : rings) {
    const int order = contrast_.orders[ring];
    const double* const j = waves.j.data();
    const double* const y = waves.y.data();
    const auto field = [=](int m) { return a[m] * j[std::abs(m)] + b[m] * y[std::abs(m)]; };
    if (fields != nullptr) {
      for (int m = -order; m <= order; ++m) u[m] = field(m);
      Batch<Scalar>::scatter(u, order, (*fields)[ring], first);
    } else if (first >= mode_count(order)) {
      continue;  // These solutions are still pure waves of orders that the ring does not have.
    }
    const auto radiate = [=](int m, Value source) {
      a[m] = a[m] + source * y[std::abs(m)];
      b[m] = b[m] - source * j[std::abs(m)];
    };
    if (product) product->apply(field, radiate, room_);
  }
  Batch<Scalar>::scatter(a, highest, front.a, first);
  Batch<Scalar>::scatter(b, highest, front.b, first);
}

/// s B A^-1 s outside the contrast, for the orders that `log_scale` has.
template <class Scalar>
Matrix<Scalar> RingSweep<Scalar>::reactance(const Eigen::VectorXd& log_scale) const {
  const int modes = 2 * static_cast<int>(log_scale.size()) - 1;
  const int known = std::min(modes, front_.modes);
  const Stretch& outside = stretches_.back();
  const Eigen::VectorXd ratios = scale_ratios(log_scale, outside.scale.logarithms(), known);
  return resized<Scalar>(
      ratios.asDiagonal() * front_.b.topLeftCorner(known, known) * ratios.asDiagonal(), modes,
      modes);
}

template <class Scalar>
Eigen::MatrixXcd RingSweep<Scalar>::t_matrix(int order) const {
  const BesselScale& scale = stretches_.back().scale;
  const Eigen::VectorXd inverses = per_mode(scale.inverses());
  return resized<Complex>(inverses.asDiagonal() * t_matrix(scale) * inverses.asDiagonal(),
                          mode_count(order), mode_count(order));
}

template <class Scalar>
Eigen::MatrixXcd RingSweep<Scalar>::t_matrix(const BesselScale& scale) const {
  return transition(reactance(scale.logarithms()), scale.logarithms());
}

template <class Scalar>
RingFields<Scalar> RingSweep<Scalar>::fields(int order) const {
  const Eigen::VectorXd unscaled = Eigen::VectorXd::Zero(order + 1);
  const Matrix<Scalar> k = reactance(unscaled);
  const auto identity = Matrix<Scalar>::Identity(k.rows(), k.rows());
  const Eigen::MatrixXcd outside = transition(k, unscaled) + identity;  // A, for A + i B = I.
  if constexpr (kIsReal<Scalar>) {
    // The solutions with A = I are real, but huge near a resonance. With R^T R = I + K^T K,
    // those with A = R^-1 are as large as the total fields.
    const Eigen::MatrixXd r =
        Eigen::LLT<Eigen::MatrixXd>(product(k.transpose(), k) + identity).matrixU();
    Eigen::MatrixXd inverse = identity;
    Lu<double>(r).solve(inverse);
    return {replay(inverse), product(Eigen::MatrixXcd(r), outside)};
  } else {
    return {replay(outside), identity};
  }
}

template <class Scalar>
std::vector<Eigen::VectorXcd> RingSweep<Scalar>::field(const Eigen::VectorXcd& incident) const {
  const Eigen::VectorXd unscaled = Eigen::VectorXd::Zero(incident.size() / 2 + 1);
  const Eigen::VectorXcd outside =
      incident + product(transition(reactance(unscaled), unscaled), incident);
  std::vector<Eigen::VectorXcd> rings;
  if constexpr (kIsReal<Scalar>) {
    Eigen::MatrixXd parts(outside.size(), 2);
    parts << outside.real(), outside.imag();
    for (const auto& ring : replay(parts)) rings.emplace_back(ring.row(0) + kI * ring.row(1));
  } else {
    for (const auto& ring : replay(outside)) rings.emplace_back(ring.row(0));
  }
  return rings;
}

/// The fields of the solutions that have these columns of A outside. Going inward, each stretch
/// tells which of its own solutions they are, and is swept again for those alone.
template <class Scalar>
std::vector<Matrix<Scalar>> RingSweep<Scalar>::replay(Matrix<Scalar> outside) const {
  const int modes = mode_count(contrast_.orders.back());
  const int columns = static_cast<int>(outside.cols());
  Matrix<Scalar> weights = resized(std::move(outside), modes, columns);
  weights = per_mode(stretches_.back().scale.inverses()).asDiagonal() * weights;
  const int rows = Batch<Scalar>::padded(columns);
  std::vector<Matrix<Scalar>> fields;
  for (const int order : contrast_.orders) fields.emplace_back(rows, mode_count(order));
  for (auto next = stretches_.end() - 1; next != stretches_.begin(); --next) {
    const Stretch& stretch = *(next - 1);
    weights =
        scale_ratios(next->scale.logarithms(), stretch.scale.logarithms(), modes).asDiagonal() *
        weights;
    Lu<Scalar>(stretch.last_a.transpose()).solve(weights.topRows(stretch.last_a.rows()));
    const int inside = mode_count(contrast_.orders[next->first_ring - 1]);
    const int known = static_cast<int>(stretch.b.rows());
    Front front{Matrix<Scalar>::Zero(rows, inside), Matrix<Scalar>::Zero(rows, inside), inside};
    front.a.topRows(columns) = weights.topRows(inside).transpose();
    multiply(front.b.topLeftCorner(columns, known), front.a.topLeftCorner(columns, known),
             stretch.b);
    const std::vector<Crossing> rings = crossings(stretch, next->first_ring, true);
    for (int first = 0; first < rows; first += Batch<Scalar>::kSize) {
      cross(rings, front, first, &fields);
    }
  }
  return fields;
}

template class RingSweep<double>;
template class RingSweep<Complex>;

}  // namespace bornscope
