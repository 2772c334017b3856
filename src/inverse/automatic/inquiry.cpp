#include "inverse/automatic/inquiry.h"

namespace bornscope {

void Inquiry::weigh(const ExaminedData& data) {
  constexpr double kMostFullStrength = 2.2;  // 2, and a margin for noise.
  const Strength strength = data.diagnosis.strength();
  seems_born =
      options.born_data || strength.model == DataModel::kBorn || strength.norm > kMostFullStrength;
  // A completion conserves energy only as far as the antennas see, so it proves nothing.
  const bool is_lossless = !data.is_completed && data.diagnosis.is_lossless(seems_born);
  is_born = options.born_data || (seems_born && is_lossless);
  may_absorb = !options.real && !is_lossless;
  may_be_real = options.real || data.is_completed || is_lossless;
}

std::optional<bool> Inquiry::realness(int k) const {
  if (k >= (may_be_real && may_absorb ? 2 : 1)) return std::nullopt;
  return may_be_real && k == 0;
}

}  // namespace bornscope
