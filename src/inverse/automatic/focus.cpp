#include "inverse/automatic/focus.h"

#include "inverse/newton/nuisance.h"

namespace bornscope {
namespace {

/// kappa (1 - cos t) for each entry.
Eigen::ArrayXXd phase_rates(const FarField& field) {
  return field.kappa * (1 - field.antennas().scattering_cosines().array());
}

class FocusFit final : public NuisanceFit<Focus> {
 public:
  FocusFit(const ExaminedData& data, const Image& picture, const NewtonOptions& options)
      : NuisanceFit(data, bounds_of(options)), rates_(phase_rates(data.field).reshaped()) {
    constexpr int kSteps = 4;
    unknown_.assign(picture, channel_.kappa_radius);
    add_descent(kSteps, [this](StepBudget steps) {
      return fitting_stage([this](const Eigen::VectorXcd& q) { return evaluate(q); }, channel_,
                           unknown_, steps);
    });
  }

  Focus take_result() override {
    const double misfit = channel_.misfit(evaluate(unknown_.contrast).distance);
    return {shift_, misfit};
  }

 private:
  Evaluation evaluate(const Eigen::VectorXcd& contrast) {
    constexpr int kIterations = 4;
    Evaluation at = data_fit({unknown_.term(channel_)})(contrast);
    const Eigen::VectorXcd model = channel_.data - at.residual;
    Eigen::VectorXcd change;
    for (int k = 0; k <= kIterations; ++k) {  // Gauss-Newton steps for the shift alone.
      if (k > 0) shift_ -= change.dot(at.residual).real() / change.squaredNorm();
      const Eigen::VectorXcd data = channel_.data.array() * (kI * shift_ * rates_).exp();
      change = kI * rates_ * data.array();
      at.residual = data - model;
    }
    at.derivative = without_parts_along({change}, at.derivative);
    at.misfit = at.distance = at.residual.norm();
    return at;
  }

  Eigen::ArrayXd rates_;
  double shift_ = 0;
};

}  // namespace

std::unique_ptr<Task<Focus>> start_focusing(const ExaminedData& data, const Image& picture,
                                            const NewtonOptions& options) {
  return std::make_unique<FocusFit>(data, picture, options);
}

FarField refocused(FarField field, double shift) {
  field.values.array() *= (kI * shift * phase_rates(field)).exp();
  return field;
}

}  // namespace bornscope
