#include "inverse/newton/data_fit.h"

#include <memory>
#include <utility>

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

}  // namespace

Operator data_fit(std::vector<FitTerm> terms) {
  return [terms = std::move(terms)](const Eigen::VectorXcd& contrast) {
    Evaluation at{contrast, {}, {}};
    Maps maps;
    for (const auto& [channel, resolution, weight] : terms) {
      maps.push_back(ScatteringMap::at(contrast, resolution));
      const Eigen::VectorXcd part = channel->data - channel->apply(maps.back()->t_matrix());
      at.distance = part.norm();
      at.residual.conservativeResize(at.residual.size() + part.size());
      at.residual.tail(part.size()) = weight * part;
    }
    at.derivative = derivative_of(terms, maps, at.residual.size());
    return at;
  };
}

}  // namespace bornscope
