#include "inverse/newton/step_rule.h"

#include <algorithm>
#include <utility>

#include "inverse/newton/total_variation.h"

namespace bornscope {
namespace {

/// The alternating directions converge fastest with a coupling somewhat below the curvature.
constexpr double kCoupling = 0.3;

class TruncatedStep final : public StepRule {
 public:
  TruncatedStep(const PolarGrid& grid, const Bounds& bounds, const Truncation& truncation,
                const Blur& blur, Anchor anchor)
      : grid_(grid),
        root_areas_(grid.root_areas()),
        bounds_(bounds),
        truncation_(truncation),
        blur_(blur),
        anchor_(std::move(anchor)) {}

  [[nodiscard]] double penalty(const Eigen::VectorXcd& contrast) const override {
    return anchor_.stiffness / 2 * towards_anchor(contrast).squaredNorm();
  }

  void begin(const Evaluation& at, int setbacks) override {
    start_ = at.contrast;
    // The preconditioner stands for a blur of the step and one of the gradient.
    const double width = std::numbers::sqrt2 * std::max(blur_.first, blur_.last);
    blur_.first *= blur_.shrinkage;
    const auto smooth = [this, width](const Eigen::VectorXcd& x) -> Eigen::VectorXcd {
      return grid_.blur(x.cwiseQuotient(root_areas_), width).cwiseProduct(root_areas_);
    };
    const auto hold = [this](Eigen::VectorXcd x) {
      as_real(x).array() *= free_;
      return x;
    };
    find_free_values(
        smooth(at.derivative.adjoint(at.residual) + anchor_.stiffness * towards_anchor(start_)));
    solver_ = std::make_unique<LeastSquares>(
        at.derivative, at.residual, anchor_.stiffness,
        [=](const Eigen::VectorXcd& x) { return hold(smooth(hold(x))); });
    if (anchor_.stiffness > 0) solver_->set_anchor(towards_anchor(start_));
    residual_ = at.residual.norm();
    const double share =
        truncation_.share_to_remove ? *truncation_.share_to_remove / (1 + setbacks) : 1;
    goal_ = std::max((1 - share) * residual_, truncation_.target);
    iterations_ = 0;
  }

  bool advance() override {
    if (!solver_->iterate()) return false;
    const double before = std::exchange(residual_, solver_->residual().norm());
    const double square = residual_ * residual_;
    return residual_ > goal_ && ++iterations_ < truncation_.max_iterations &&
           before * before - square >= truncation_.least_gain + truncation_.least_share * square;
  }

  [[nodiscard]] Eigen::VectorXcd proposal(double length) const override {
    return (start_ + length * solver_->solution().cwiseQuotient(root_areas_)).unaryExpr(bounds_);
  }

 private:
  [[nodiscard]] Eigen::VectorXcd towards_anchor(const Eigen::VectorXcd& contrast) const {
    return (anchor_.contrast - contrast).cwiseProduct(root_areas_);
  }

  void find_free_values(const Eigen::VectorXcd& descent) {
    const auto is_free = [](double value, double push, double least, double most) {
      return (value > least || push > 0) && (value < most || push < 0) ? 1.0 : 0.0;
    };
    free_.resize(2 * start_.size(), 1);
    for (Eigen::Index i = 0; i < start_.size(); ++i) {
      const auto& [least, most] = bounds_;
      free_(2 * i) = is_free(start_[i].real(), descent[i].real(), least.real(), most.real());
      free_(2 * i + 1) = is_free(start_[i].imag(), descent[i].imag(), least.imag(), most.imag());
    }
  }

  PolarGrid grid_;
  Eigen::VectorXd root_areas_;
  Bounds bounds_;
  Truncation truncation_;
  Blur blur_;
  Anchor anchor_;
  Eigen::VectorXcd start_;
  Eigen::ArrayXXd free_;  ///< 1 or 0 for each real and each imaginary part.
  std::unique_ptr<LeastSquares> solver_;
  double residual_ = 0;
  double goal_ = 0;
  int iterations_ = 0;
};

class TotalVariationStep final : public StepRule {
 public:
  TotalVariationStep(const PolarGrid& grid, const Bounds& bounds, double weight, double curvature)
      : root_areas_(grid.root_areas()),
        bounds_(bounds),
        weight_(weight),
        coupling_(kCoupling * curvature),
        variation_(grid),
        multiplier_(Eigen::VectorXcd::Zero(grid.size())) {}

  [[nodiscard]] double penalty(const Eigen::VectorXcd& contrast) const override {
    return weight_ * variation_(contrast);
  }

  void begin(const Evaluation& at, int /*setbacks*/) override {
    start_ = flat_ = at.contrast;
    solver_ = std::make_unique<LeastSquares>(at.derivative, at.residual, coupling_);
    iterations_ = 0;
  }

  // Each round fits the data near the flattened contrast, then flattens that fit.
  bool advance() override {
    constexpr int kFitsPerRound = 4;
    constexpr int kFlatteningIterations = 40;
    if (iterations_ % kFitsPerRound == 0) {
      solver_->set_anchor((flat_ - multiplier_ - start_).cwiseProduct(root_areas_));
    }
    solver_->iterate();
    if (++iterations_ % kFitsPerRound != 0) return true;
    multiplier_ += start_ + solver_->solution().cwiseQuotient(root_areas_);
    flat_ = variation_.denoise(multiplier_, weight_ / coupling_, bounds_, kFlatteningIterations);
    multiplier_ -= flat_;
    return iterations_ < kMostIterations;
  }

  [[nodiscard]] Eigen::VectorXcd proposal(double length) const override {
    return (start_ + length * (flat_ - start_)).unaryExpr(bounds_);
  }

 private:
  Eigen::VectorXd root_areas_;
  Bounds bounds_;
  double weight_;
  double coupling_;
  TotalVariation variation_;
  Eigen::VectorXcd start_, flat_;
  Eigen::VectorXcd multiplier_;  ///< Scaled by the coupling; kept from step to step.
  std::unique_ptr<LeastSquares> solver_;
  int iterations_ = 0;
};

}  // namespace

std::unique_ptr<StepRule> truncated_step(const PolarGrid& grid, const Bounds& bounds,
                                         const Truncation& truncation, const Blur& blur,
                                         Anchor anchor) {
  return std::make_unique<TruncatedStep>(grid, bounds, truncation, blur, std::move(anchor));
}

std::unique_ptr<StepRule> total_variation_step(const PolarGrid& grid, const Bounds& bounds,
                                               double weight, double curvature) {
  return std::make_unique<TotalVariationStep>(grid, bounds, weight, curvature);
}

}  // namespace bornscope
