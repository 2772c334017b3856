#pragma once

#include "inverse/newton/bounds.h"
#include "inverse/newton/data_fit.h"

namespace bornscope {

/// The contrast that is sought, on a grid that follows the wavelength inside it.
class Unknown {
 public:
  /// Zero, on a grid for this wave number.
  Unknown(double kappa_radius, const Bounds& bounds);

  /// Refines the grid if the waves of this wave number have become too short for it, and says so.
  bool follow_wavelength(double kappa_radius);

  /// Takes the picture's values, within the bounds, and follows the wavelength in them.
  void assign(const Image& picture, double kappa_radius);

  /// The data resolve half a wavelength. A penalty can make edges sharper, on a finer grid.
  void refine_for_edges(double kappa_radius);

  /// This wave number's data of the contrast, discretised for the waves inside it.
  [[nodiscard]] FitTerm term(const Channel& channel, double weight = 1) const;

  [[nodiscard]] double distance_from(const Channel& channel) const {
    return data_fit({term(channel)})(contrast).distance;
  }

  [[nodiscard]] const PolarGrid& grid() const { return grid_; }
  [[nodiscard]] const Bounds& bounds() const { return bounds_; }
  [[nodiscard]] double index() const { return index_; }
  [[nodiscard]] bool is_real() const { return bounds_.most.imag() == 0; }
  [[nodiscard]] Image picture(const Region& region, int pixels) const;

  Eigen::VectorXcd contrast;
  Eigen::VectorXcd earlier;  ///< The result of the lower wave numbers.

 private:
  /// The wave number inside the scatterer, times the region's radius.
  [[nodiscard]] double inside(double kappa_radius) const;
  void refine(int rings);

  Bounds bounds_;
  double index_;  ///< The greatest refractive index that is provided for. It never falls.
  PolarGrid grid_;
};

}  // namespace bornscope
