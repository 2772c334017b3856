#pragma once

#include <functional>

#include "model/antennas.h"
#include "model/shapes.h"

namespace bornscope {

/// The Fourier transform, the integral of f(y) exp(-i xi . y), of a real function f at
/// xi = kappa (xhat - d), for the receiver xhat and the source d with these indices.
using ShapeSpectrum = std::function<Complex(int receiver, int source)>;

// Closed forms: for a raster of real pixels, and for the other shapes with the value 1.
ShapeSpectrum raster_spectrum(const Raster& raster, const Antennas& antennas);
ShapeSpectrum unit_spectrum(const Disc& disc, const Antennas& antennas);
ShapeSpectrum unit_spectrum(const Bump& bump, const Antennas& antennas);
ShapeSpectrum unit_spectrum(const Ellipse& ellipse, const Antennas& antennas);
ShapeSpectrum unit_spectrum(const Polygon& polygon, const Antennas& antennas);

}  // namespace bornscope
