#include "numerics/gmres.h"

#include <utility>

#include "numerics/products.h"

namespace bornscope {
namespace {

/// Removes the component along a unit vector, and returns it.
Complex deflate(Eigen::VectorXcd& vector, const Eigen::VectorXcd& unit) {
  Complex component = 0;
  for (int i = 0; i < unit.size(); ++i) component += times(std::conj(unit[i]), vector[i]);
  for (int i = 0; i < unit.size(); ++i) vector[i] -= times(component, unit[i]);
  return component;
}

}  // namespace

void Gmres::Rotation::apply(Complex& upper, Complex& lower) const {
  lower = c * lower - s * std::exchange(upper, std::conj(c) * upper + std::conj(s) * lower);
}

Gmres::Gmres(Operator apply, Eigen::VectorXcd right_side, int restart)
    : apply_(std::move(apply)),
      right_side_(std::move(right_side)),
      start_(Eigen::VectorXcd::Zero(right_side_.size())),
      restart_(restart) {
  begin_cycle(right_side_);
}

void Gmres::begin_cycle(const Eigen::VectorXcd& residual) {
  basis_ = {residual.normalized()};
  projected_ = {residual.norm()};
  columns_.clear();
  rotations_.clear();
}

void Gmres::iterate() {
  if (columns_.size() == restart_) {
    start_ = solution();
    begin_cycle(right_side_ - apply_(start_));
  }
  const int last = static_cast<int>(columns_.size());
  Eigen::VectorXcd next = apply_(basis_.back());
  Eigen::VectorXcd column(last + 2);
  for (int i = 0; i <= last; ++i) column[i] = deflate(next, basis_[i]);
  column[last + 1] = next.norm();
  basis_.emplace_back(next.normalized());

  for (int i = 0; i < last; ++i) rotations_[i].apply(column[i], column[i + 1]);
  const double length = column.tail(2).norm();
  rotations_.push_back({column[last] / length, column[last + 1] / length});
  column[last] = length;
  columns_.push_back(std::move(column));
  projected_.emplace_back(0);
  rotations_.back().apply(projected_[last], projected_[last + 1]);
  ++iterations_;
}

Eigen::VectorXcd Gmres::solution() const {
  std::vector<Complex> remaining = projected_;
  Eigen::VectorXcd sum = start_;
  for (int k = static_cast<int>(columns_.size()) - 1; k >= 0; --k) {
    const Complex weight = remaining[k] / columns_[k][k];
    for (int i = 0; i < k; ++i) remaining[i] -= weight * columns_[k][i];
    for (int i = 0; i < sum.size(); ++i) sum[i] += times(weight, basis_[k][i]);
  }
  return sum;
}

}  // namespace bornscope
