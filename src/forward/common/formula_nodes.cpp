#include <algorithm>
#include <cmath>

#include "forward/common/nodes.h"
#include "model/limits.h"
#include "numerics/error.h"
#include "numerics/products.h"
#include "numerics/quadrature.h"

namespace bornscope {
namespace {

constexpr int kNodes = 4;         // Along each side of a cell.
constexpr int kFewestBands = 12;  // So that a formula's features are met even by long waves.
constexpr int kMaxDepth = 10;     // These two bound the work on a formula that is rough all over.
constexpr int kMaxSplits = 100'000;
constexpr double kNegligible = 1e-3;  // Of the error allowed. Smaller values count as zero.

/// The cells are polar ones, moved by a Moebius map of the disc that takes its centre here. So no
/// circle or line that a formula is likely to have runs along a row of nodes, and the errors of the
/// cells that a jump cuts tend to cancel.
constexpr Complex kOffCentre{0.0713, 0.0462};

struct Cell {
  double rho, height, angle, width;
};

class FormulaRule {
 public:
  FormulaRule(const Formula& formula, const NodeVisitor& visit)
      : formula_(formula),
        visit_(visit),
        to_ends_(gauss_.interpolation(Eigen::Vector2d(kEnds[0], kEnds[1]))) {}

  /// The mean size of the expression, from the middles of the cells.
  [[nodiscard]] double mean_size(const std::vector<Cell>& cells) const {
    double sum = 0;
    for (const Cell& cell : cells) {
      const double rho = cell.rho + cell.height / 2;
      const Node node = node_at(rho, std::polar(1.0, cell.angle + cell.width / 2));
      sum += std::abs(node.value) * rho * cell.height * cell.width / kPi;
    }
    return sum;
  }

  /// Quarters a cell while the polynomial through its nodes misses its corners by too much. Errors
  /// of random sign along an edge add up like size^1.5.
  void add(const Cell& cell, double limit, int depth = 0) {
    Node nodes[kNodes][kNodes];
    Eigen::Matrix4d values;
    for (int k = 0; k < kNodes; ++k) {
      const Complex unit = std::polar(1.0, cell.angle + gauss_.nodes[k] * cell.width);
      for (int i = 0; i < kNodes; ++i) {
        nodes[i][k] = node_at(cell.rho + gauss_.nodes[i] * cell.height, unit);
        values(i, k) = nodes[i][k].value;
      }
    }
    if (depth < kMaxDepth && splits_ < kMaxSplits &&
        misfit(cell, values) * cell.height * std::sqrt(cell.height) > limit) {
      ++splits_;
      for (const double rho : {cell.rho, cell.rho + cell.height / 2}) {
        for (const double angle : {cell.angle, cell.angle + cell.width / 2}) {
          add({rho, cell.height / 2, angle, cell.width / 2}, limit, depth + 1);
        }
      }
      return;
    }
    for (int i = 0; i < kNodes; ++i) {
      for (int k = 0; k < kNodes; ++k) {
        const auto& [point, value, jacobian] = nodes[i][k];
        const double weight = gauss_.weights[i] * gauss_.weights[k] * cell.height * cell.width;
        if (std::abs(value) > kNegligible * limit)
          visit_(point, formula_.value * (value * jacobian * weight));
      }
    }
  }

 private:
  static constexpr double kEnds[] = {1e-4, 1 - 1e-4};  // Inside, where the formula must be defined.

  struct Node {
    Point point;
    double value = 0;
    double jacobian = 0;
  };

  [[nodiscard]] Node node_at(double rho, Complex unit) const {
    const Complex divisor = 1.0 + times(std::conj(kOffCentre), rho * unit);
    const double shrink = 1 / (divisor.real() * divisor.real() + divisor.imag() * divisor.imag());
    const Complex moved = times(rho * unit + kOffCentre, std::conj(divisor)) * shrink;
    const Point point = formula_.center + formula_.radius * Point(moved.real(), moved.imag());
    const double value = formula_.expression(point);
    if (!(std::abs(value) * value_size_ <= kMaxContrast)) {
      throw InputError(message("The formula is not a finite number up to ", kMaxContrast, " at (",
                               to_text(point.x(), 3), ", ", to_text(point.y(), 3),
                               "). Mend it there, or shrink its disc."));
    }
    const double stretch = formula_.radius * (1 - std::norm(kOffCentre)) * shrink;
    return {point, value, rho * stretch * stretch};
  }

  [[nodiscard]] double misfit(const Cell& cell, const Eigen::Matrix4d& values) const {
    const Eigen::Matrix2d expected = to_ends_ * values * to_ends_.transpose();
    double worst = 0;
    for (int k = 0; k < 2; ++k) {
      const Complex unit = std::polar(1.0, cell.angle + kEnds[k] * cell.width);
      for (int i = 0; i < 2; ++i) {
        const double value = node_at(cell.rho + kEnds[i] * cell.height, unit).value;
        worst = std::max(worst, std::abs(value - expected(i, k)));
      }
    }
    return worst;
  }

  const Formula& formula_;
  const NodeVisitor& visit_;
  double value_size_ = std::abs(formula_.value);
  GaussLegendre gauss_{kNodes};
  Eigen::Matrix<double, 2, kNodes> to_ends_;
  int splits_ = 0;
};

}  // namespace

void for_each_formula_node(const Formula& formula, const NodeDensity& density,
                           const NodeVisitor& visit) {
  const int bands = std::max(
      kFewestBands, static_cast<int>(std::ceil(formula.radius / density.spacing / kNodes)));
  std::vector<Cell> cells;
  for (int band = 0; band < bands; ++band) {
    const int count = static_cast<int>(kTwoPi * (band + 1)) + 2;
    for (int l = 0; l < count; ++l) {
      cells.push_back({1.0 * band / bands, 1.0 / bands, kTwoPi * l / count, kTwoPi / count});
    }
  }
  FormulaRule rule(formula, visit);
  constexpr double kAllowance = 3;  // A cell's worst misfit overstates the error of its integral.
  const double limit = kAllowance * density.accuracy * rule.mean_size(cells);
  for (const Cell& cell : cells) rule.add(cell, limit);
}

}  // namespace bornscope
