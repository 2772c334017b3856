#pragma once

#include <memory>
#include <vector>

#include "inverse/newton/channel.h"
#include "inverse/newton/scattering_map.h"
#include "numerics/least_squares.h"

namespace bornscope {

/// One wave number's part in a fit.
struct FitTerm {
  const Channel* channel;
  MapResolution resolution;
  double weight;  ///< Multiplies its residual.
};

/// How well one contrast explains the data of some wave numbers.
class DataFit {
 public:
  DataFit(Eigen::VectorXcd contrast, std::vector<FitTerm> terms);

  [[nodiscard]] const Eigen::VectorXcd& contrast() const { return contrast_; }
  [[nodiscard]] const std::vector<FitTerm>& terms() const { return terms_; }

  /// The weighted data less the contrast's, term after term. Not finite if the sweep broke down.
  [[nodiscard]] const Eigen::VectorXcd& residual() const { return residual_; }

  /// The norm of the last term's residual, without its weight.
  [[nodiscard]] double last_distance() const { return last_distance_; }

  /// The derivative of the weighted data with respect to the contrast times `root_areas`. It
  /// refers to this object.
  [[nodiscard]] LinearMap derivative();

 private:
  Eigen::VectorXcd contrast_;
  std::vector<FitTerm> terms_;
  Eigen::VectorXd inverse_root_areas_;
  std::vector<std::unique_ptr<ScatteringMap>> maps_;
  Eigen::VectorXcd residual_;
  double last_distance_ = 0;
};

}  // namespace bornscope
