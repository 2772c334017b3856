#include "preparation/line_detector.h"

#include <algorithm>
#include <cmath>

#include "model/findings.h"
#include "model/limits.h"
#include "numerics/fft.h"
#include "numerics/products.h"
#include "numerics/quadrature.h"

namespace bornscope {
namespace {

double half_length(const LineDetector& detector) { return detector.x.cwiseAbs().maxCoeff(); }

/// Twice the orders that a scatterer as wide as the detector radiates, and some to spare.
int observations_for(const LineDetector& detector, double kappa) {
  constexpr double kSpareOrders = 8;
  return directions_needed(kappa * half_length(detector) + kSpareOrders);
}

/// exp(i kappa (x sin t - distance (1 - cos t))) at each pixel.
Eigen::VectorXcd plane_wave_on(const LineDetector& detector, double kappa, double sine,
                               double cosine) {
  constexpr double kSameGap = 1e-9;
  const Eigen::VectorXd& x = detector.x;
  Eigen::VectorXcd wave(x.size());
  wave[0] = std::polar(1.0, kappa * (x[0] * sine - detector.distance * (1 - cosine)));
  double gap = 0;
  Complex step = 1;  // Even pixels all share one, which saves a sine and a cosine for each.
  for (int pixel = 1; pixel < x.size(); ++pixel) {
    if (const double next = x[pixel] - x[pixel - 1];
        std::abs(next - gap) > kSameGap * std::abs(next)) {
      gap = next;
      step = std::polar(1.0, kappa * gap * sine);
    }
    wave[pixel] = times(wave[pixel - 1], step);
  }
  return wave;
}

/// The length that each pixel stands for.
Eigen::VectorXd pixel_widths(const Eigen::VectorXd& x) {
  const Eigen::Index last = x.size() - 1;
  const Eigen::VectorXd gaps = (x.tail(last) - x.head(last)).cwiseAbs();
  Eigen::VectorXd widths(x.size());
  widths << gaps[0], (gaps.head(last - 1) + gaps.tail(last - 1)) / 2, gaps[last - 1];
  return widths;
}

/// The sine of the widest angle that is taken from the detector.
double acceptance_of(const LineDetector& detector, double kappa) {
  // Waves fade out, rather than stop, about the angle at which the axis sees the detector's ends.
  // Some of that fading is kept, since a sharp edge would make the picture ring.
  constexpr double kFading = 1.25;
  const double reach = std::min(detector.x.maxCoeff(), -detector.x.minCoeff());
  const double nyquist = kPi / (kappa * pixel_widths(detector.x).maxCoeff());
  return std::min(kFading * reach / std::hypot(reach, detector.distance), nyquist);
}

}  // namespace

void validate(const LineDetector& detector, double kappa) {
  validate_kappa(kappa);
  const Eigen::VectorXd& x = detector.x;
  constexpr int kFewestPixels = 4;
  require(x.size() >= kFewestPixels && x.size() <= kMaxDirections, "A line detector can have ",
          kFewestPixels, " to ", kMaxDirections, " pixels, not ", static_cast<double>(x.size()),
          ".");
  const Eigen::ArrayXd gaps = x.tail(x.size() - 1) - x.head(x.size() - 1);
  require(x.allFinite() && ((gaps > 0).all() || (gaps < 0).all()),
          "The pixels' positions must be finite, and must all rise or all fall.");
  require(x.minCoeff() < 0 && x.maxCoeff() > 0, "The pixels run from ", x[0], " to ",
          x[x.size() - 1], ". Count their positions from the axis of rotation.");
  const double wavelengths = kappa / kTwoPi;
  require(observations_for(detector, kappa) <= kMaxDirections &&
              std::abs(kappa * detector.distance) <= kMaxDirections,
          "The detector is ", to_text(2 * half_length(detector) * wavelengths, 3),
          " wavelengths long and ", to_text(std::abs(detector.distance) * wavelengths, 3),
          " away, but the limit is about 650 for each. Check that all lengths have one unit.");
}

std::optional<Warning> remove_incident(Eigen::MatrixXcd& total, const Eigen::MatrixXcd& incident) {
  constexpr double kMostAtEnds = 0.3;
  if (incident.size() > 0) {
    require(incident.rows() == total.rows() && incident.cols() == total.cols() &&
                (incident.array() != 0.0).all(),
            "The incident field must have the sinogram's size, and no pixel that is zero.");
    total.array() /= incident.array();
  }
  total.array() -= 1;
  const double at_ends = std::min(total.row(0).norm(), total.row(total.rows() - 1).norm()) /
                         std::sqrt(static_cast<double>(total.cols()));
  if (at_ends <= kMostAtEnds) return std::nullopt;
  return finding(Code::kIncidentMismatch,
                 "A sinogram is the total over the incident field, and so near 1 at the detector's "
                 "ends, but this one is not. Give the field without the object, and check that the "
                 "rows are views and that the detector is wider than the shadow.");
}

Sinogram without_background(Sinogram sinogram) {
  const Eigen::ArrayXd x = sinogram.detector.x;
  const Eigen::ArrayXcd total = 1 + sinogram.values.rowwise().mean().array();
  const Eigen::Index end = (x.size() + 7) / 8;  // Pixels at each end.
  const Complex first = total.head(end).mean();
  const Complex slope =
      std::log(total.tail(end).mean() / first) / (x.tail(end).mean() - x.head(end).mean());
  const Eigen::ArrayXcd background = first * (slope * (x - x.head(end).mean())).exp();
  sinogram.values = (sinogram.values.array() + 1).colwise() / background - 1;
  return sinogram;
}

FarField far_field_of(const Sinogram& sinogram) {
  const auto& [kappa, values, angles, detector] = sinogram;
  validate(detector, kappa);
  require(values.rows() == detector.x.size(), "The sinogram has ",
          static_cast<double>(values.rows()), " pixels, but the detector ",
          static_cast<double>(detector.x.size()), ".");
  validate(FarField{.kappa = kappa, .values = values, .source_placement = {.angles = angles}});

  const int rows = observations_for(detector, kappa);
  FarField field{.kappa = kappa,
                 .values = Eigen::MatrixXcd::Zero(rows, values.cols()),
                 .measured = Mask::Zero(rows, values.cols()),
                 .source_placement = {.angles = angles}};
  field.noise_sample = field.values;
  const Eigen::Matrix2Xd observations = unit_directions(rows);
  const Eigen::Matrix2Xd views = field.antennas().source_waves().directions;
  const Eigen::MatrixXcd weighted = pixel_widths(detector.x).asDiagonal() * values;
  const Eigen::MatrixXcd noise = pixel_widths(detector.x).asDiagonal() * white_noise_like(values);
  const double acceptance = acceptance_of(detector, kappa);
  for (int view = 0; view < views.cols(); ++view) {
    for (int row = 0; row < rows; ++row) {
      const double cosine = views.col(view).dot(observations.col(row));
      const double sine = cross(views.col(view), observations.col(row));
      if (cosine <= 0 || std::abs(sine) > acceptance) continue;
      field.measured(row, view) = 1;
      const Eigen::VectorXcd wave = plane_wave_on(detector, kappa, sine, cosine);
      field.values(row, view) = -2.0 * kI * kappa * cosine * wave.dot(weighted.col(view));
      field.noise_sample(row, view) = cosine * wave.dot(noise.col(view));
    }
  }
  return field;
}

Sinogram sinogram_of(const FarField& field, const LineDetector& detector) {
  validate(detector, field.kappa);
  const int rows = static_cast<int>(field.values.rows());
  const auto order_of = [&](int row) { return 2 * row < rows ? row : row - rows; };

  // The Fourier series of each view's far field in t.
  Eigen::MatrixXcd series = field.values / rows;
  fft_columns(series, FftDirection::kForward);
  const Eigen::VectorXd angles = field.antennas().source_waves().angles();
  for (int view = 0; view < angles.size(); ++view) {
    for (int row = 0; row < rows; ++row)
      series(row, view) *= std::polar(1.0, order_of(row) * angles[view]);
  }

  // Gauss's rule needs a node for each radian of phase that a radian of t adds, and a few more.
  const double rate =
      rows / 2.0 + field.kappa * std::hypot(half_length(detector), detector.distance);
  const GaussLegendre rule(static_cast<int>(rate) + 16);
  const Eigen::VectorXd turns = kPi * (rule.nodes.array() - 0.5);
  Eigen::MatrixXcd modes(turns.size(), rows);
  Eigen::MatrixXcd waves(detector.x.size(), turns.size());
  for (int k = 0; k < turns.size(); ++k) {
    for (int row = 0; row < rows; ++row) modes(k, row) = std::polar(1.0, order_of(row) * turns[k]);
    waves.col(k) = kI * rule.weights[k] / 4.0 *
                   plane_wave_on(detector, field.kappa, std::sin(turns[k]), std::cos(turns[k]));
  }
  return {field.kappa, product(waves, product(modes, series)), field.source_placement.angles,
          detector};
}

Region shadow_region(const Sinogram& sinogram) {
  constexpr double kShareOutside = 0.005;
  constexpr double kMargin = 1.1;
  constexpr int kSpareOrders = 3;
  // The order m of the far field is the ray that passes the axis at the distance m / kappa.
  Eigen::MatrixXcd series = far_field_of(sinogram).values;
  fft_columns(series, FftDirection::kForward);
  const int rows = static_cast<int>(series.rows());
  const int last = static_cast<int>(sinogram.kappa * half_length(sinogram.detector));
  Eigen::ArrayXd energy(last + 1);
  for (int m = 0; m <= last; ++m) {
    energy[m] = series.row(m).squaredNorm() + series.row(wrap(-m, rows)).squaredNorm();
  }
  energy -= energy.tail(last / 4 + 1).mean();  // The detector's ends see noise alone.
  int order = 0;
  while (order < last && energy.tail(last - order).sum() > kShareOutside * energy.sum()) ++order;
  const double radius = (kMargin * order + kSpareOrders) / sinogram.kappa;
  return {Point::Zero(), std::min(radius, half_length(sinogram.detector))};
}

}  // namespace bornscope
