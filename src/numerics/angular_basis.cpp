#include "numerics/angular_basis.h"

#include <vector>

namespace bornscope {

using std::numbers::sqrt2;

Eigen::VectorXd angular_modes(Complex unit, int order) {
  Eigen::VectorXd modes(mode_count(order));
  modes[0] = 1;
  Complex power = sqrt2;
  for (int m = 1; m <= order; ++m) {
    power = times(power, unit);
    modes[2 * m - 1] = power.imag();
    modes[2 * m] = power.real();
  }
  return modes;
}

Eigen::VectorXd per_mode(const Eigen::VectorXd& per_order) {
  Eigen::VectorXd values(2 * per_order.size() - 1);
  for (int mode = 0; mode < values.size(); ++mode) values[mode] = per_order[order_of_mode(mode)];
  return values;
}

Eigen::MatrixXcd modes_to_orders(const Eigen::MatrixXcd& matrix) {
  const int order = static_cast<int>(matrix.rows()) / 2;
  const auto convert_columns = [order](const Eigen::MatrixXcd& from) {
    Eigen::MatrixXcd to(from.rows(), from.cols());
    to.col(order) = from.col(0);
    for (int m = 1; m <= order; ++m) {  // J_{-m} = (-1)^m J_m.
      to.col(order + m) = (from.col(2 * m) + kI * from.col(2 * m - 1)) / sqrt2;
      to.col(order - m) = (from.col(2 * m) - kI * from.col(2 * m - 1)) * (sign_power(m) / sqrt2);
    }
    return to;
  };
  return convert_columns(convert_columns(matrix).adjoint()).adjoint();
}

Eigen::MatrixXcd orders_to_modes(const Eigen::MatrixXcd& matrix) {
  const int order = static_cast<int>(matrix.rows()) / 2;
  const auto convert_columns = [order](const Eigen::MatrixXcd& from) {
    Eigen::MatrixXcd to(from.rows(), from.cols());
    to.col(0) = from.col(order);
    for (int m = 1; m <= order; ++m) {
      const auto mirror = sign_power(m) * from.col(order - m);
      to.col(2 * m) = (from.col(order + m) + mirror) / sqrt2;
      to.col(2 * m - 1) = (from.col(order + m) - mirror) * (-kI / sqrt2);
    }
    return to;
  };
  return convert_columns(convert_columns(matrix).adjoint()).adjoint();
}

template <class Scalar>
void multiplication_matrix(const Scalar* cosines, const Scalar* sines, Block<Scalar> matrix) {
  // Entries are sums of the coefficients at m - n and m + n. With these laid out in pairs, as the
  // modes are, each column is the sum of two contiguous runs.
  const int order = static_cast<int>(matrix.rows()) / 2;
  const int length = 2 * (3 * order + 1);
  std::vector<Scalar> pairs(2 * length);
  Scalar* const for_cosine = pairs.data() + 2 * order;
  Scalar* const for_sine = for_cosine + length;
  for (int k = -order; k <= 2 * order; ++k) {
    const Scalar sine = k < 0 ? -sines[-k] : k > 0 ? sines[k] : Scalar(0);
    for_cosine[2 * k] = sine;
    for_sine[2 * k + 1] = -sine;
    for_cosine[2 * k + 1] = for_sine[2 * k] = cosines[std::abs(k)];
  }
  matrix(0, 0) = cosines[0];
  for (int n = 1; n <= order; ++n) {
    matrix(0, 2 * n - 1) = matrix(2 * n - 1, 0) = sqrt2 * sines[n];
    matrix(0, 2 * n) = matrix(2 * n, 0) = sqrt2 * cosines[n];
    Scalar* const sine = &matrix(1, 2 * n - 1);
    Scalar* const cosine = &matrix(1, 2 * n);
    const int difference = 2 * (1 - n);
    const int sum = 2 * (1 + n);
    for (int i = 0; i < 2 * order; ++i) sine[i] = for_sine[difference + i] - for_sine[sum + i];
    for (int i = 0; i < 2 * order; ++i)
      cosine[i] = for_cosine[difference + i] + for_cosine[sum + i];
  }
}

template void multiplication_matrix(const double*, const double*, Block<double>);
template void multiplication_matrix(const Complex*, const Complex*, Block<Complex>);

}  // namespace bornscope
