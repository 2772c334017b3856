#include "inverse/automatic/evidence.h"

#include "inverse/newton/verdict.h"

namespace bornscope {
namespace {

class BornCheck final : public Task<BornFit> {
 public:
  BornCheck(const ExaminedData& data, const NewtonOptions& options)
      : channel_(data, options.noise),
        unknown_(channel_.kappa_radius, bounds_of(options)),
        descent_(
            fitting_stage(born_fit(unknown_.term(channel_)), channel_, unknown_, {0, kSteps})) {}

  bool advance() override {
    if (descent_.stop()) return false;
    descent_.advance();
    return true;
  }

  [[nodiscard]] double progress() const override { return 0; }

  BornFit take_result() override {
    constexpr double kModelError = 0.005;
    constexpr double kMostNoise = 0.1;  // More would hide the difference between the models.
    const double distance = descent_.current().distance;
    if (excess_of(channel_, distance) > 1 || channel_.misfit(distance) > kMostMisfit)
      return BornFit::kNone;
    const bool is_close =
        !channel_.noise_is_assumed && channel_.noise_level < kMostNoise &&
        distance < std::hypot(channel_.white_noise, kModelError * channel_.data.norm());
    return is_close ? BornFit::kClose : BornFit::kLoose;
  }

 private:
  static constexpr int kSteps = 8;  // The problem is linear, but for the bounds.

  Channel channel_;
  Unknown unknown_;
  Descent descent_;
};

}  // namespace

Evidence weigh_evidence(const ExaminedData& data, const NewtonOptions& options) {
  constexpr double kMostFullStrength = 2.2;  // 2, and a margin for noise.
  const Strength strength = data.diagnosis.strength();
  Evidence found;
  found.seems_born =
      options.born_data || strength.model == DataModel::kBorn || strength.norm > kMostFullStrength;
  found.is_too_strong_for_full = strength.norm > 2 * kMostFullStrength;
  // A completion conserves energy only as far as the antennas see, so it proves nothing.
  const bool is_lossless = !data.is_completed && data.diagnosis.is_lossless(found.seems_born);
  found.is_born = options.born_data || (found.seems_born && is_lossless);
  if (found.is_born) {
    found.reasons.push_back(
        {"born-data", message(options.born_data ? "The data are marked as Born data"
                                                : "The data radiate energy but take none from the "
                                                  "incident wave, as only Born data do",
                              ", so the triangular method inverts them.")});
  }
  found.may_absorb = !options.real && !is_lossless;
  if (options.real || data.is_completed) return found;
  found.may_be_real = is_lossless;
  found.reasons.push_back(
      is_lossless
          ? Reason{"lossless", "The data show no absorption, so the contrast is taken for real."}
          : Reason{"absorbing", "The data show absorption, so the contrast is complex."});
  return found;
}

std::unique_ptr<Task<BornFit>> start_born_check(const ExaminedData& data,
                                                const NewtonOptions& options) {
  return std::make_unique<BornCheck>(data, options);
}

}  // namespace bornscope
