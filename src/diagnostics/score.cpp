#include "diagnostics/score.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "model/limits.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

/// A mask cut along the region's rim may stray inside by this share of the radius.
constexpr double kRimWidth = 0.05;

/// A coordinate as the share `weight` of the way from node `index` to the next.
struct Place {
  Eigen::Index index;
  double weight;
};

void validate_axis(const Eigen::VectorXd& nodes, Eigen::Index count, const char* name) {
  require(nodes.size() == count && count >= 2, "The array needs at least 2 points along ", name,
          ", and a coordinate for each.");
  const Eigen::ArrayXd steps = nodes.tail(count - 1) - nodes.head(count - 1);
  require(steps.allFinite() && ((steps > 0).all() || (steps < 0).all()), "The coordinates ", name,
          " must be finite, and either ascend or descend.");
}

std::optional<Place> locate(const Eigen::VectorXd& nodes, double coordinate) {
  const bool ascends = nodes[1] > nodes[0];
  const auto next = std::partition_point(nodes.begin() + 1, nodes.end() - 1, [&](double node) {
    return ascends ? node <= coordinate : node >= coordinate;
  });
  const Eigen::Index index = next - nodes.begin() - 1;
  const double weight = (coordinate - nodes[index]) / (nodes[index + 1] - nodes[index]);
  if (std::abs(weight - 0.5) > 1) return std::nullopt;
  return Place{index, std::clamp(weight, 0.0, 1.0)};
}

bool is_usable(Complex value) { return std::norm(value) <= square(kMaxValue); }

void validate(const GridFunction& function, const Region& region) {
  validate_axis(function.x, function.values.cols(), "x");
  validate_axis(function.y, function.values.rows(), "y");
  const Region inner{region.center, (1 - kRimWidth) * region.radius};
  for (Eigen::Index column = 0; column < function.x.size(); ++column) {
    for (Eigen::Index row = 0; row < function.y.size(); ++row) {
      const Point point(function.x[column], function.y[row]);
      require(is_usable(function.values(row, column)) || !inner.contains(point),
              "The contrast is NaN, infinite or huge at x = ", point.x(), ", y = ", point.y(),
              ". It needs a value everywhere in the region.");
    }
  }
}

Complex interpolate(const Eigen::MatrixXcd& values, Place row, Place column) {
  const auto at = [&](int down, int right) {
    const Complex value = values(row.index + down, column.index + right);
    return is_usable(value) ? value : 0;
  };
  const auto along_row = [&](int down) {
    return (1 - column.weight) * at(down, 0) + column.weight * at(down, 1);
  };
  return (1 - row.weight) * along_row(0) + row.weight * along_row(1);
}

/// Fills the pixels of the image's region, and returns the share of them that the grid reaches.
double resample(const GridFunction& function, Image& image) {
  std::vector<std::optional<Place>> rows;
  rows.reserve(image.grid());
  for (int row = 0; row < image.grid(); ++row) {
    rows.push_back(locate(function.y, image.pixel_center(row, 0).y()));
  }
  double inside = 0;
  double reached = 0;
  for (int column = 0; column < image.grid(); ++column) {
    const std::optional<Place> across = locate(function.x, image.pixel_center(0, column).x());
    for (int row = 0; row < image.grid(); ++row) {
      if (!image.is_inside(row, column)) continue;
      ++inside;
      if (!across || !rows[row]) continue;
      ++reached;
      image.values(row, column) = interpolate(function.values, *rows[row], *across);
    }
  }
  return reached / inside;
}

/// The multiple of the image that is nearest to the truth.
Complex best_factor(const Image& image, const Scene& truth) {
  const double energy = image.values.squaredNorm();
  if (energy == 0) return 0;
  const Image exact = rasterise(truth, image.region, image.grid());
  return image.values.conjugate().cwiseProduct(exact.values).sum() / energy;
}

}  // namespace

Score score(const GridFunction& function, const Scene& truth, const Region& region, int grid) {
  Image image(region, grid);
  validate(function, region);
  const double coverage = resample(function, image);
  const Complex factor = best_factor(image, truth);
  const auto error_of = [&](const Eigen::MatrixXcd& values) {
    Image variant(region, grid);
    variant.values = values;
    return relative_error(variant, truth);
  };
  return {
      .image = image,
      .error = error_of(image.values),
      .coverage = coverage,
      .transposed_error = error_of(image.values.transpose()),
      .flipped_error = error_of(image.values.colwise().reverse()),
      .turned_error = error_of(image.values.reverse()),
      .scaled_error = error_of(factor * image.values),
      .best_factor = factor,
  };
}

}  // namespace bornscope
