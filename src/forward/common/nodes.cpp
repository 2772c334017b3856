#include "forward/common/nodes.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "numerics/quadrature.h"

namespace bornscope {
namespace {

/// Visits the nodes and weights of a composite Gauss rule on (0, 1) with about `count` nodes.
template <class Visit>
void along_line(double count, const Visit& visit) {
  static const std::array kRules{GaussLegendre(2), GaussLegendre(3), GaussLegendre(4)};
  const GaussLegendre& rule = kRules[count <= 1 ? 0 : count <= 2 ? 1 : 2];
  const int panels = std::max(1, static_cast<int>(std::ceil(count / 4)));
  for (int panel = 0; panel < panels; ++panel) {
    for (int i = 0; i < rule.nodes.size(); ++i) {
      visit((panel + rule.nodes[i]) / panels, rule.weights[i] / panels);
    }
  }
}

/// The ellipse's value times profile(rho), in stretched polar coordinates. The four extra circles
/// and eight extra angles serve shapes smaller than the spacing.
void add_round(const Ellipse& ellipse, double (*profile)(double), const NodeDensity& density,
               const NodeVisitor& visit) {
  const double across = ellipse.radii.maxCoeff() / density.spacing;
  const Complex turn = std::polar(1.0, ellipse.rotation);
  along_line(across + 4, [&](double rho, double weight) {
    const int count = static_cast<int>(kTwoPi * rho * across) + 8;
    const Complex step = std::polar(1.0, kTwoPi / count);
    const Complex mass =
        ellipse.value * (profile(rho) * ellipse.radii.prod() * rho * weight * kTwoPi / count);
    Complex unit = 1;
    for (int l = 0; l < count; ++l, unit *= step) {
      const Point local = rho * Point(unit.real(), unit.imag()).cwiseProduct(ellipse.radii);
      visit(ellipse.center + rotated(local, turn), mass);
    }
  });
}

void add(const Ellipse& ellipse, const NodeDensity& density, const NodeVisitor& visit) {
  add_round(
      ellipse, [](double) { return 1.0; }, density, visit);
}

void add(const Disc& disc, const NodeDensity& density, const NodeVisitor& visit) {
  add(Ellipse{disc.center, {disc.radius, disc.radius}, 0, disc.value}, density, visit);
}

void add(const Bump& bump, const NodeDensity& density, const NodeVisitor& visit) {
  add_round(
      {bump.center, {bump.radius, bump.radius}, 0, bump.value},
      [](double rho) { return std::pow(1 - rho * rho, 3); }, density, visit);
}

/// Where an edge meets the bottom and the top of a horizontal strip.
struct Crossing {
  double bottom, top;
};

std::vector<Crossing> crossings(const Polygon& polygon, double bottom, double top) {
  std::vector<Crossing> found;
  Point from = polygon.points.back();
  for (const Point& to : polygon.points) {
    if (std::min(from.y(), to.y()) <= bottom && std::max(from.y(), to.y()) >= top) {
      const auto x_at = [&](double y) {
        return from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
      };
      found.push_back({x_at(bottom), x_at(top)});
    }
    from = to;
  }
  std::sort(found.begin(), found.end(), [](const Crossing& a, const Crossing& b) {
    return a.bottom + a.top < b.bottom + b.top;
  });
  return found;
}

/// Horizontal cuts through the corners leave trapezoids.
void add(const Polygon& polygon, const NodeDensity& density, const NodeVisitor& visit) {
  std::vector<double> levels;
  levels.reserve(polygon.points.size());
  for (const Point& point : polygon.points) levels.push_back(point.y());
  std::sort(levels.begin(), levels.end());
  for (std::size_t strip = 1; strip < levels.size(); ++strip) {
    const double bottom = levels[strip - 1];
    const double height = levels[strip] - bottom;
    if (height == 0) continue;
    const auto sides = crossings(polygon, bottom, levels[strip]);
    for (std::size_t k = 1; k < sides.size(); k += 2) {
      const Crossing left = sides[k - 1];
      const Crossing right = sides[k];
      const double slant =
          std::max(std::abs(left.top - left.bottom), std::abs(right.top - right.bottom));
      along_line(std::hypot(height, slant) / density.spacing, [&](double up, double up_weight) {
        const double start = left.bottom + up * (left.top - left.bottom);
        const double width = right.bottom + up * (right.top - right.bottom) - start;
        along_line(width / density.spacing, [&](double across, double weight) {
          visit({start + across * width, bottom + up * height},
                polygon.value * (width * height * up_weight * weight));
        });
      });
    }
  }
}

void add(const Raster& raster, const NodeDensity& density, const NodeVisitor& visit) {
  const auto& values = raster.values;
  const Point pixel = raster.pixel_size();
  const Point count = pixel / density.spacing;
  const Complex turn = std::polar(1.0, raster.rotation);
  // The midpoint rule errs by about a hundredth of the squared size of a pixel, in node spacings.
  const bool midpoint_suffices = count.squaredNorm() / 100 < density.accuracy;
  for (int column = 0; column < values.cols(); ++column) {
    for (int row = 0; row < values.rows(); ++row) {
      if (values(row, column) == 0.0) continue;
      const auto add_node = [&](double x, double y, double weight) {
        const Point local((column + x) * pixel.x() - raster.size.x() / 2,
                          raster.size.y() / 2 - (row + y) * pixel.y());
        visit(raster.center + rotated(local, turn), values(row, column) * (pixel.prod() * weight));
      };
      if (midpoint_suffices) {
        add_node(0.5, 0.5, 1);
        continue;
      }
      along_line(count.x(), [&](double x, double x_weight) {
        along_line(count.y(),
                   [&](double y, double y_weight) { add_node(x, y, x_weight * y_weight); });
      });
    }
  }
}

void add(const Formula& formula, const NodeDensity& density, const NodeVisitor& visit) {
  for_each_formula_node(formula, density, visit);
}

}  // namespace

void for_each_node(const Shape& shape, const NodeDensity& density, const NodeVisitor& visit) {
  std::visit([&](const auto& kind) { add(kind, density, visit); }, shape);
}

}  // namespace bornscope
