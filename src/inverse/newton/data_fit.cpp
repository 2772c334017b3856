#include "inverse/newton/data_fit.h"

#include <utility>

namespace bornscope {

DataFit::DataFit(Eigen::VectorXcd contrast, std::vector<FitTerm> terms)
    : contrast_(std::move(contrast)),
      terms_(std::move(terms)),
      inverse_root_areas_(terms_.front().resolution.grid.root_areas().cwiseInverse()) {
  for (const FitTerm& term : terms_) {
    maps_.push_back(ScatteringMap::at(contrast_, term.resolution));
    const Eigen::VectorXcd part =
        term.channel->data - term.channel->apply(maps_.back()->t_matrix());
    last_distance_ = part.norm();
    residual_.conservativeResize(residual_.size() + part.size());
    residual_.tail(part.size()) = term.weight * part;
  }
}

LinearMap DataFit::derivative() {
  const auto apply = [this](const Eigen::VectorXcd& scaled) {
    const Eigen::VectorXcd change = scaled.cwiseProduct(inverse_root_areas_);
    Eigen::VectorXcd image(residual_.size());
    Eigen::Index first = 0;
    for (size_t i = 0; i < terms_.size(); ++i) {
      const Channel& channel = *terms_[i].channel;
      image.segment(first, channel.data.size()) =
          terms_[i].weight * channel.apply(maps_[i]->derivative(change));
      first += channel.data.size();
    }
    return image;
  };
  const auto adjoint = [this](const Eigen::VectorXcd& entries) -> Eigen::VectorXcd {
    Eigen::VectorXcd sum = Eigen::VectorXcd::Zero(contrast_.size());
    Eigen::Index first = 0;
    for (size_t i = 0; i < terms_.size(); ++i) {
      const Channel& channel = *terms_[i].channel;
      sum += terms_[i].weight *
             maps_[i]->adjoint(channel.adjoint(entries.segment(first, channel.data.size())));
      first += channel.data.size();
    }
    return sum.cwiseProduct(inverse_root_areas_);
  };
  return {apply, adjoint};
}

}  // namespace bornscope
