#pragma once

namespace bornscope {

// Requests beyond these are refused before anything large is allocated.

inline constexpr int kMaxDirections = 4096;
inline constexpr double kMaxKappaRadius = 256;
inline constexpr double kMaxNewtonKappaRadius = 200;
inline constexpr int kMaxGrid = 2048;
inline constexpr int kMaxShapes = 1000;
inline constexpr int kMaxPolygonPoints = 2000;
inline constexpr int kMaxRasterSide = 1024;
inline constexpr double kMaxContrast = 1e6;
inline constexpr double kMaxCoordinate = 1e12;
inline constexpr double kMaxValue = 1e100;  ///< Sums of squares of anything smaller stay finite.
inline constexpr double kMaxKappaDistance = 1e12;  ///< Rounding then costs a phase 1e-4 radians.

}  // namespace bornscope
