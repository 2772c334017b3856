#include "inverse/newton/data_fit.h"

#include <cmath>
#include <memory>
#include <utility>

#include "numerics/angular_basis.h"
#include "preparation/deflection.h"

namespace bornscope {
namespace {

using Maps = std::vector<std::shared_ptr<ScatteringMap>>;

LinearMap derivative_of(const std::vector<FitTerm>& terms, const Maps& maps, Eigen::Index size) {
  const Eigen::VectorXd unscale = terms.front().resolution.grid.root_areas().cwiseInverse();
  const auto apply = [=](const Eigen::VectorXcd& scaled) {
    const Eigen::VectorXcd change = scaled.cwiseProduct(unscale);
    Eigen::VectorXcd image(size);
    Eigen::Index first = 0;
    for (size_t i = 0; i < terms.size(); ++i) {
      const Channel& channel = *terms[i].channel;
      image.segment(first, channel.data.size()) =
          terms[i].weight * channel.apply(maps[i]->derivative(change));
      first += channel.data.size();
    }
    return image;
  };
  const auto adjoint = [=](const Eigen::VectorXcd& entries) -> Eigen::VectorXcd {
    Eigen::VectorXcd sum = Eigen::VectorXcd::Zero(unscale.size());
    Eigen::Index first = 0;
    for (size_t i = 0; i < terms.size(); ++i) {
      const Channel& channel = *terms[i].channel;
      sum += terms[i].weight *
             maps[i]->adjoint(channel.adjoint(entries.segment(first, channel.data.size())));
      first += channel.data.size();
    }
    return sum.cwiseProduct(unscale);
  };
  return {apply, adjoint};
}

/// Fills `maps` with one for each term.
Evaluation evaluate(const std::vector<FitTerm>& terms, const Eigen::VectorXcd& contrast,
                    Maps& maps) {
  Evaluation at{contrast, {}, {}};
  for (const auto& [channel, resolution, weight] : terms) {
    maps.push_back(ScatteringMap::at(contrast, resolution));
    const Eigen::VectorXcd part = channel->data - channel->apply(maps.back()->t_matrix());
    at.distance = part.norm();
    at.residual.conservativeResize(at.residual.size() + part.size());
    at.residual.tail(part.size()) = weight * part;
  }
  at.misfit = at.residual.norm();
  at.derivative = derivative_of(terms, maps, at.residual.size());
  return at;
}

}  // namespace

Operator data_fit(std::vector<FitTerm> terms) {
  return [terms = std::move(terms)](const Eigen::VectorXcd& contrast) {
    Maps maps;
    return evaluate(terms, contrast, maps);
  };
}

Operator deflection_fit(const FitTerm& term) {
  return [term](const Eigen::VectorXcd& contrast) {
    const Channel& channel = *term.channel;
    Maps maps;
    Evaluation at = evaluate({term}, contrast, maps);
    if (!(at.distance > 0)) return at;

    Eigen::MatrixXcd s = 2 * modes_to_orders(maps.front()->t_matrix());
    s.diagonal().array() += 1;
    // Waves that an absorber leaves with less of their energy than the model's error do not count.
    const Eigen::MatrixXcd inverse =
        term.resolution.real ? s.adjoint() : damped_inverse(s, kCoarseError);
    const Eigen::MatrixXcd gap = 2 * modes_to_orders(channel.explain(at.residual));
    const Eigen::MatrixXcd change = product(gap, inverse);  // S_data S^-1 - I
    // Only what the logarithm adds to that change is added to the residual, so no damping is left
    // once the change is small.
    const Eigen::MatrixXcd added = deflection_logarithm(change, kCoarseError) - change;
    const Eigen::MatrixXcd t_matrix = orders_to_modes(product(added, s)) / 2;
    const Eigen::VectorXcd correction = channel.apply((t_matrix + t_matrix.transpose()) / 2);

    at.residual += correction;
    at.correction = correction.norm() / at.distance;
    // The deflection that is left falls steadily, but says little about the shadow of an absorber.
    // The residual does, but rises for a while where the phase crosses half a turn.
    constexpr double kResidualWeight = 0.2;
    at.misfit = deflection_norm(change) + kResidualWeight * at.residual.norm();
    return at;
  };
}

Operator born_fit(const FitTerm& term) {
  const PolarGrid& grid = term.resolution.grid;
  const Evaluation empty = data_fit({term})(Eigen::VectorXcd::Zero(grid.size()));
  return [empty, weight = term.weight,
          root_areas = grid.root_areas()](const Eigen::VectorXcd& contrast) {
    Evaluation at = empty;
    at.contrast = contrast;
    at.residual -= at.derivative.apply(contrast.cwiseProduct(root_areas));
    at.misfit = at.residual.norm();
    at.distance = at.misfit / weight;
    return at;
  };
}

}  // namespace bornscope
