#include "model/image.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/limits.h"
#include "numerics/error.h"
#include "numerics/stencils.h"

namespace bornscope {
namespace {

/// The pixels [first, last) along one axis that the interval middle +- width touches.
std::pair<int, int> pixel_range(const Image& image, int axis, const Region& part) {
  const auto pixel = [&](double offset) {
    const double unit =
        (part.center[axis] + offset - image.region.center[axis]) / image.region.radius;
    return std::clamp((unit + 1) / 2, 0.0, 1.0) * image.grid();
  };
  return {static_cast<int>(pixel(-part.radius)), static_cast<int>(std::ceil(pixel(part.radius)))};
}

/// The same rectangle in `count` columns, transposed.
Eigen::MatrixXcd average_columns_and_transpose(const Eigen::MatrixXcd& values, int count) {
  const auto width = static_cast<double>(values.cols());
  Eigen::MatrixXcd means = Eigen::MatrixXcd::Zero(values.rows(), count);
  for (int column = 0; column < count; ++column) {
    const double from = column * width / count;
    const double to = (column + 1) * width / count;
    for (int given = static_cast<int>(from); given < to; ++given) {
      const double overlap = std::min(to, given + 1.0) - std::max<double>(from, given);
      means.col(column) += values.col(given) * (overlap / (to - from));
    }
  }
  return means.transpose();
}

}  // namespace

Image::Image(const Region& region, int grid) : region(region) {
  validate(region);
  validate_grid(grid);
  values.setZero(grid, grid);
}

Complex Image::value_at(const Point& unit) const {
  const int last = grid() - 1;
  const Point place = (unit.array() * grid() + last) / 2;
  return interpolate_cubic(place.x(), place.y(), [&](int column, int row) {
    return values(std::clamp(row, 0, last), std::clamp(column, 0, last));
  });
}

Image reframed(const Image& image, const Region& frame, int grid) {
  const Region& own = image.region;
  if (own == frame && image.grid() == grid) return image;
  Image result(frame, grid);
  for (int column = 0; column < grid; ++column) {
    for (int row = 0; row < grid; ++row) {
      const Point point = result.pixel_center(row, column);
      if (!result.is_inside(row, column) || !own.contains(point)) continue;
      result.values(row, column) = image.value_at((point - own.center) / own.radius);
    }
  }
  return result;
}

double share_outside(const Image& image, const Region& region) {
  double outside = 0;
  for (int column = 0; column < image.grid(); ++column) {
    for (int row = 0; row < image.grid(); ++row) {
      if (!region.contains(image.pixel_center(row, column)))
        outside += std::norm(image.values(row, column));
    }
  }
  return outside > 0 ? std::sqrt(outside) / image.values.norm() : 0;
}

void validate_grid(int grid) {
  require(grid >= 2 && grid <= kMaxGrid, "The grid must have 2 to ", kMaxGrid,
          " pixels along a side, not ", grid, ".");
}

Image rasterise(const Scene& scene, const Region& region, int grid, int samples) {
  require(samples >= 1 && samples <= 16, "A pixel takes 1 to 16 samples along a side.");
  Image image(region, grid);
  const double step = 2 * region.radius / (grid * samples);
  for (const Shape& shape : scene.shapes) {
    const Region part = support(shape);
    const auto [first_column, last_column] = pixel_range(image, 0, part);
    const auto [first_row, last_row] = pixel_range(image, 1, part);
    for (int column = first_column; column < last_column; ++column) {
      for (int row = first_row; row < last_row; ++row) {
        const Point first =
            image.pixel_center(row, column) - Point::Constant(step * (samples - 1) / 2);
        Complex sum = 0;
        for (int i = 0; i < samples; ++i) {
          for (int k = 0; k < samples; ++k) sum += contrast_at(shape, first + step * Point(i, k));
        }
        image.values(row, column) += sum / static_cast<double>(samples * samples);
      }
    }
  }
  require(image.values.allFinite(),
          "The contrast is not finite everywhere. Mend the formula, or shrink its disc.");
  return image;
}

Eigen::MatrixXcd average_pixels(const Eigen::MatrixXcd& values, int rows, int columns) {
  require(std::min(rows, columns) >= 1 && rows <= values.rows() && columns <= values.cols(),
          "Averaging leaves at least one pixel, and no more than there are.");
  return average_columns_and_transpose(average_columns_and_transpose(values, columns), rows);
}

double relative_error(const Image& image, const Scene& truth) {
  const Image exact = rasterise(truth, image.region, image.grid());
  double difference = 0;
  double size = 0;
  for (int column = 0; column < image.grid(); ++column) {
    for (int row = 0; row < image.grid(); ++row) {
      if (!image.is_inside(row, column)) continue;
      difference += std::norm(image.values(row, column) - exact.values(row, column));
      size += std::norm(exact.values(row, column));
    }
  }
  require(size > 0,
          "The true contrast is zero throughout the region of interest, so there is no relative "
          "error. Move or enlarge the region, or give another truth.");
  return std::sqrt(difference / size);
}

}  // namespace bornscope
