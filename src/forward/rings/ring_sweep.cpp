#include "forward/rings/ring_sweep.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <type_traits>

#include "numerics/angular_basis.h"
#include "numerics/lu.h"

namespace bornscope {
namespace {

/// Evanescent modes grow like r^m and would swamp the others. They may gain this exponent, and so
/// cost up to seven digits, before the solutions are recombined.
constexpr double kMaxGrowth = 16;

template <class Scalar>
constexpr bool kIsReal = std::is_same_v<Scalar, double>;

double ring_work(int order) { return std::pow(mode_count(order), 3); }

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
  Lu<Complex>(std::move(system)).solve(t_matrix);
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
RingSweep<Scalar>::Front::Front(int modes, int columns)
    : a(Matrix<Scalar>::Identity(modes, columns)),
      b(Matrix<Scalar>::Zero(modes, columns)),
      field(modes * columns),
      contrast(modes * modes),
      source(modes * columns) {}

template <class Scalar>
RingSweep<Scalar>::RingSweep(RingContrast<Scalar> contrast, double kappa, bool keeps_fields)
    : contrast_(std::move(contrast)), kappa_(kappa), keeps_fields_(keeps_fields), front_(0, 0) {
  stretches_.push_back(
      {0, BesselScale(kappa * contrast_.radius(0), contrast_.orders.back()), {}, {}});
  for (const int order : contrast_.orders) total_work_ += ring_work(order);
}

template <class Scalar>
bool RingSweep<Scalar>::advance() {
  if (ring_ == contrast_.rings()) return false;
  if (ring_ == 0) {  // Only now, since Born data use the contrast without sweeping it.
    front_ = Front(mode_count(contrast_.orders.back()), mode_count(contrast_.orders.back()));
  }
  if (has_grown_too_far()) renormalise(contrast_.radius(ring_));
  if (!contrast_.is_empty(ring_)) {
    modes_ = mode_count(contrast_.orders[ring_]);
    cross(ring_, stretches_.back().scale, front_, modes_);
    is_normalised_ = false;
    absorption_ += kappa_ * contrast_.width * decay_bound(contrast_, ring_);
  }
  work_done_ += ring_work(contrast_.orders[ring_]);
  if (++ring_ < contrast_.rings()) return true;
  renormalise(contrast_.rings() * contrast_.width);
  front_ = Front(0, 0);
  return false;
}

template <class Scalar>
bool RingSweep<Scalar>::has_grown_too_far() const {
  const double stretch = contrast_.radius(ring_) / contrast_.radius(stretches_.back().first_ring);
  return contrast_.orders[ring_] * std::log(stretch) + absorption_ > kMaxGrowth;
}

/// Recombines the solutions so that A / s is the identity again, for the scale s at this radius.
template <class Scalar>
void RingSweep<Scalar>::renormalise(double radius) {
  auto a = front_.a.topLeftCorner(modes_, modes_);
  auto b = front_.b.topLeftCorner(modes_, modes_);
  if (!is_normalised_) {
    if (keeps_fields_) stretches_.back().last_a = a;
    b.transposeInPlace();  // B A^-1 is symmetric, so it equals A^-T B^T.
    Lu<Scalar>(a.transpose()).solve(b);
    a.setIdentity();
  }
  BesselScale scale(kappa_ * radius, contrast_.orders.back());
  const Eigen::VectorXd ratios =
      scale_ratios(scale.logarithms(), stretches_.back().scale.logarithms(), modes_);
  b = ratios.asDiagonal() * b * ratios.asDiagonal();
  if (!keeps_fields_) stretches_.clear();
  const bool is_needed = keeps_fields_ || ring_ == contrast_.rings();
  stretches_.push_back({ring_, std::move(scale), is_needed ? b : Matrix<Scalar>(), {}});
  is_normalised_ = true;
  absorption_ = 0;
}

/// Leaves the ring's field in `front.field`.
template <class Scalar>
void RingSweep<Scalar>::cross(int ring, const BesselScale& scale, Front& front, int columns) const {
  const int modes = mode_count(contrast_.orders[ring]);
  const double radius = contrast_.radius(ring);
  const auto table = scale.table(kappa_ * radius, contrast_.orders[ring]);
  Eigen::VectorXd j = per_mode(table.j);
  Eigen::VectorXd y = per_mode(table.y);
  Eigen::Map<Matrix<Scalar>> field(front.field.data(), modes, columns);
  for (int column = 0; column < columns; ++column) {
    const Scalar* const a = &front.a(0, column);
    const Scalar* const b = &front.b(0, column);
    Scalar* const u = &field(0, column);
    for (int i = 0; i < modes; ++i) u[i] = j[i] * a[i] + y[i] * b[i];
  }
  if (contrast_.is_empty(ring)) return;

  Eigen::Map<Matrix<Scalar>> contrast(front.contrast.data(), modes, modes);
  Eigen::Map<Matrix<Scalar>> source(front.source.data(), modes, columns);
  multiplication_matrix<Scalar>(&contrast_.cosines(0, ring), &contrast_.sines(0, ring), contrast);
  multiply(source, contrast, field);
  const double weight = kPi / 2 * kappa_ * kappa_ * radius * contrast_.width;
  j *= weight;
  y *= weight;
  for (int column = 0; column < columns; ++column) {
    Scalar* const a = &front.a(0, column);
    Scalar* const b = &front.b(0, column);
    const Scalar* const s = &source(0, column);
    for (int i = 0; i < modes; ++i) a[i] += y[i] * s[i];
    for (int i = 0; i < modes; ++i) b[i] -= j[i] * s[i];
  }
}

/// s B A^-1 s outside the contrast, for the orders that `log_scale` has.
template <class Scalar>
Matrix<Scalar> RingSweep<Scalar>::reactance(const Eigen::VectorXd& log_scale) const {
  const int modes = 2 * static_cast<int>(log_scale.size()) - 1;
  const int known = std::min(modes, modes_);
  const Stretch& outside = stretches_.back();
  const Eigen::VectorXd ratios = scale_ratios(log_scale, outside.scale.logarithms(), known);
  return resized<Scalar>(
      ratios.asDiagonal() * outside.b.topLeftCorner(known, known) * ratios.asDiagonal(), modes,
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
    for (const auto& ring : replay(parts)) rings.emplace_back(ring.col(0) + kI * ring.col(1));
  } else {
    for (const auto& ring : replay(outside)) rings.emplace_back(ring);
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
  Front front(modes, columns);
  std::vector<Matrix<Scalar>> fields(contrast_.rings());
  for (auto next = stretches_.end() - 1; next != stretches_.begin(); --next) {
    const Stretch& stretch = *(next - 1);
    weights =
        scale_ratios(next->scale.logarithms(), stretch.scale.logarithms(), modes).asDiagonal() *
        weights;
    Lu<Scalar>(stretch.last_a).solve(weights.topRows(stretch.last_a.rows()));
    front.a = weights;
    front.b.setZero();
    multiply(front.b.topRows(stretch.b.rows()), stretch.b, weights.topRows(stretch.b.rows()));
    for (int ring = stretch.first_ring; ring < next->first_ring; ++ring) {
      cross(ring, stretch.scale, front, columns);
      fields[ring] = Eigen::Map<Matrix<Scalar>>(front.field.data(),
                                                mode_count(contrast_.orders[ring]), columns);
    }
  }
  return fields;
}

template class RingSweep<double>;
template class RingSweep<Complex>;

}  // namespace bornscope
