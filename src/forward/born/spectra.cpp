#include "forward/born/spectra.h"

#include <cmath>
#include <memory>
#include <numeric>

#include "model/far_field.h"
#include "numerics/bessel.h"
#include "numerics/nufft.h"

namespace bornscope {
namespace {

/// order! (2/x)^order J_order(x), which is 1 at x = 0.
double normalised_bessel(int order, double x) {
  constexpr double kSmall = 1e-4;  // Below this, the series' next term is lost in rounding.
  if (x < kSmall) return 1 - x * x / (4 * (order + 1));
  double value = bessel_j(order, x);
  for (int k = 1; k <= order; ++k) value *= 2 * k / x;
  return value;
}

/// The wave vectors of receivers and sources, as columns.
struct WaveVectors {
  explicit WaveVectors(const Antennas& antennas)
      : out(-antennas.kappa * antennas.receiver_waves().directions),
        in(antennas.kappa * antennas.source_waves().directions) {}

  [[nodiscard]] Point xi(int receiver, int source) const {
    return out.col(receiver) - in.col(source);
  }

  Eigen::Matrix2Xd out;
  Eigen::Matrix2Xd in;
};

/// exp(-i xi . point) for several points: a factor of the receiver's times one of the source's.
class Phases {
 public:
  Phases(const WaveVectors& waves, const std::vector<Point>& points)
      : out_(tabulate(-waves.out, points)), in_(tabulate(waves.in, points)) {}

  Complex operator()(int receiver, int source, int point = 0) const {
    return out_(point, receiver) * in_(point, source);
  }

 private:
  static Eigen::MatrixXcd tabulate(const Eigen::Matrix2Xd& waves,
                                   const std::vector<Point>& points) {
    Eigen::MatrixXcd table(points.size(), waves.cols());
    for (int l = 0; l < table.cols(); ++l) {
      for (int k = 0; k < table.rows(); ++k) {
        table(k, l) = std::polar(1.0, waves.col(l).dot(points[k]));
      }
    }
    return table;
  }

  Eigen::MatrixXcd out_;
  Eigen::MatrixXcd in_;
};

/// For the profile (1 - rho^2)^(order - 1). Apart from its phase, the transform depends only on the
/// angle between receiver and source, which takes few values if the antennas are evenly spaced.
ShapeSpectrum round_spectrum(const Region& disc, int order, const Antennas& antennas) {
  const auto profile_at = [disc, order](double xi) {
    return kPi * disc.radius * disc.radius / order * normalised_bessel(order, xi * disc.radius);
  };
  const WaveVectors waves(antennas);
  const Phases phases(waves, {disc.center});
  if (!antennas.are_even()) {
    return [=](int receiver, int source) {
      return profile_at(waves.xi(receiver, source).norm()) * phases(receiver, source);
    };
  }
  const int angles = std::lcm(antennas.receivers, antennas.sources);
  Eigen::VectorXd profile(angles / 2 + 1);
  for (int k = 0; k < profile.size(); ++k) {
    profile[k] = profile_at(2 * antennas.kappa * std::sin(kPi * k / angles));
  }
  return [angles, profile = std::move(profile), phases, receiver_step = angles / antennas.receivers,
          source_step = angles / antennas.sources](int receiver, int source) {
    const int k = std::abs(receiver * receiver_step - source * source_step);
    return profile[std::min(k, angles - k)] * phases(receiver, source);
  };
}

double sinc(double x) { return x == 0 ? 1 : std::sin(x) / x; }

// Below these, differences of phases cancel, and a Taylor series is the more accurate.
constexpr double kSmallEdgePhase = 0.03;
constexpr double kSmallPolygonPhase = 1e-5;

/// The mean of exp(-i t) over t in (0, angle), for a small angle.
Complex mean_phase(double angle) {
  Complex sum = 1;
  for (int k = 8; k >= 2; --k) sum = 1.0 - times_i(sum) * (angle / k);
  return sum;
}

}  // namespace

/// A pixel's own transform times a trigonometric sum over the pixels.
ShapeSpectrum raster_spectrum(const Raster& raster, const Antennas& antennas) {
  const WaveVectors waves(antennas);
  const Point axis(std::cos(raster.rotation), std::sin(raster.rotation));
  const Point pixel = raster.pixel_size();
  constexpr double kAccuracy = 1e-12;  // Near rounding, as for the other closed forms.
  const auto sum = std::make_shared<NufftType2>(raster.values, FftDirection::kForward, kAccuracy);
  return [=, phases = Phases(waves, {raster.center})](int receiver, int source) {
    const Point xi = waves.xi(receiver, source);
    const Point angles =
        Point(axis.dot(xi), -cross(axis, xi)).cwiseProduct(pixel);  // Rows run down.
    return pixel.prod() * sinc(angles.x() / 2) * sinc(angles.y() / 2) * sum->at(angles) *
           phases(receiver, source);
  };
}

ShapeSpectrum unit_spectrum(const Disc& disc, const Antennas& antennas) {
  return round_spectrum({disc.center, disc.radius}, 1, antennas);
}

ShapeSpectrum unit_spectrum(const Bump& bump, const Antennas& antennas) {
  return round_spectrum({bump.center, bump.radius}, 4, antennas);
}

ShapeSpectrum unit_spectrum(const Ellipse& ellipse, const Antennas& antennas) {
  const WaveVectors waves(antennas);
  const Point axis(std::cos(ellipse.rotation), std::sin(ellipse.rotation));
  return [waves, axis, radii = ellipse.radii, phases = Phases(waves, {ellipse.center})](
             int receiver, int source) {
    const Point xi = waves.xi(receiver, source);
    const Point stretched = Point(axis.dot(xi), cross(axis, xi)).cwiseProduct(radii);
    return kPi * radii.prod() * normalised_bessel(1, stretched.norm()) * phases(receiver, source);
  };
}

/// By the divergence theorem, the sum over the edges e of i (xi x e) / |xi|^2 times the mean of
/// exp(-i xi . y) along e.
ShapeSpectrum unit_spectrum(const Polygon& polygon, const Antennas& antennas) {
  const Point origin = polygon.points.front();
  std::vector<Point> corners;  // Closed: the first comes again at the end.
  for (const Point& point : polygon.points) corners.emplace_back(point - origin);
  corners.push_back(corners.front());
  const int edges = static_cast<int>(polygon.points.size());
  double area = 0;
  double reach = 0;
  Point moment = Point::Zero();
  for (int k = 0; k < edges; ++k) {
    const double triangle = cross(corners[k], corners[k + 1]) / 2;
    area += triangle;
    moment += triangle / 3 * (corners[k] + corners[k + 1]);
    reach = std::max(reach, corners[k].norm());
  }
  const WaveVectors waves(antennas);
  return [=, phases = Phases(waves, corners), shift = Phases(waves, {origin})](int receiver,
                                                                               int source) {
    const Point xi = waves.xi(receiver, source);
    const Complex factor = std::copysign(1.0, area) * shift(receiver, source);
    if (xi.norm() * reach < kSmallPolygonPhase) return factor * Complex(area, -xi.dot(moment));
    Complex sum = 0;
    Complex start = 1;
    for (int k = 0; k < edges; ++k) {
      const Point edge = corners[k + 1] - corners[k];
      const Complex end = phases(receiver, source, k + 1);
      const double angle = xi.dot(edge);
      sum += std::abs(angle) < kSmallEdgePhase ? cross(xi, edge) * kI * start * mean_phase(angle)
                                               : cross(xi, edge) / angle * (start - end);
      start = end;
    }
    return factor * sum / xi.squaredNorm();
  };
}

}  // namespace bornscope
