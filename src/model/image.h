#pragma once

#include "model/region.h"
#include "model/scene.h"
#include "numerics/types.h"

namespace bornscope {

/// A function sampled at the pixel centres of a region's bounding square.
struct Image {
  /// All zero. Throws if the region or the number of pixels along a side is out of range.
  Image(const Region& region, int grid);

  [[nodiscard]] int grid() const { return static_cast<int>(values.rows()); }

  /// The centre of pixel `index` along either axis, from -1 to 1 across the region.
  [[nodiscard]] double unit_coordinate(int index) const { return (2.0 * index + 1) / grid() - 1; }

  [[nodiscard]] Point pixel_center(int row, int column) const {
    return region.center + region.radius * Point(unit_coordinate(column), unit_coordinate(row));
  }

  /// Whether the pixel's centre lies in the region. Decided in integers, so it is symmetric.
  [[nodiscard]] bool is_inside(int row, int column) const {
    const int x = 2 * column + 1 - grid();
    const int y = 2 * row + 1 - grid();
    return x * x + y * y <= grid() * grid();
  }

  /// By cubic interpolation, at a point of the square from -1 to 1.
  [[nodiscard]] Complex value_at(const Point& unit) const;

  Region region;
  Eigen::MatrixXcd values;  ///< [y, x], both ascending.
};

/// Throws unless `grid` is a supported number of pixels along a side.
void validate_grid(int grid);

/// The scene's contrast over the whole square, each pixel the mean of samples x samples points.
Image rasterise(const Scene& scene, const Region& region, int grid, int samples = 1);

/// The picture in another frame, by cubic interpolation. It is zero outside its own region.
Image reframed(const Image& image, const Region& frame, int grid);

/// The share of the picture's norm that lies outside the region.
double share_outside(const Image& image, const Region& region);

/// The same rectangle in `rows` x `columns` pixels, each the mean over the area that it covers.
Eigen::MatrixXcd average_pixels(const Eigen::MatrixXcd& values, int rows, int columns);

/// The relative L2 distance from the scene's contrast over the region, by the midpoint rule.
/// Throws if the contrast vanishes there.
double relative_error(const Image& image, const Scene& truth);

}  // namespace bornscope
