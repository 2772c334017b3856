#include "diagnostics/examination.h"

#include <gtest/gtest.h>

#include "diagnostics/phase_shift.h"
#include "inverse/data.h"

namespace bornscope {
namespace {

FarField noisy_discs(const Antennas& antennas) {
  FarField field = full_data(kThreeDiscs, antennas);
  add_noise(field, 0.03, 1);
  return field;
}

class WildEntries : public testing::TestWithParam<Antennas> {};

TEST_P(WildEntries, OfAllSizesAreFoundAndNoOthers) {
  FarField field = noisy_discs(GetParam());
  EXPECT_TRUE(Examination(field, Region()).finish().warnings.empty());

  const FarField clean = field;
  const double typical = field.values.norm() / std::sqrt(field.values.size());
  field.values(4, 2) = 1e6 * typical;
  field.values(5, 2) = -300 * typical;
  field.values(30, 11) += kI * (4 * typical);
  const ExaminedData data = Examination(field, Region()).finish();
  ASSERT_EQ(data.warnings.size(), 1U);
  EXPECT_NE(data.warnings[0].message.find(": (5, 3), (6, 3), (31, 12)."), std::string::npos)
      << data.warnings[0].message;
  EXPECT_NEAR(data.noise.value_or(0), 0.03, 0.003);
  EXPECT_LT((data.field.values - clean.values).cwiseAbs().maxCoeff(),
            (data.is_completed ? 5 : 0.2) * typical);
}

INSTANTIATE_TEST_SUITE_P(FarAndNear, WildEntries,
                         testing::Values(Antennas{8, 40, 40}, Antennas{8, 48, 20, 3, 4}));

TEST(Examination, DoesNotTakeWavesFromOutsideTheRegionForNoise) {
  const ExaminedData data =
      Examination(noisy_discs({8, 48, 24, 5, 5}), {{0.4, 0.1}, 0.45}).finish();
  EXPECT_TRUE(has_warning(data.warnings, "roi-cuts-scatterer"));
  EXPECT_FALSE(has_warning(data.warnings, "wild-entries"));
  EXPECT_NEAR(data.noise.value_or(0), 0.03, 0.005);
}

TEST(Examination, KnowsWhenThereAreTooFewEntriesToShowTheNoise) {
  EXPECT_FALSE(Examination(noisy_discs({20, 16, 5, 4, 0}), Region()).finish().noise);
}

TEST(Diagnosis, FindsASmallAbsorberBesideALargeLosslessDisc) {
  const auto is_lossless = [](double loss) {
    FarField field =
        full_data({{Disc{{-0.3, 0}, 0.5, 0.6}, Disc{{0.6, 0}, 0.12, {0, loss}}}}, {12, 48, 48});
    add_noise(field, 0.05, 1);
    return Diagnosis(field, Region()).is_lossless(false);
  };
  EXPECT_TRUE(is_lossless(1e-9));
  EXPECT_FALSE(is_lossless(0.3));
}

TEST(PhaseShift, OfAnEllipseIsThatAlongItsLongAxis) {
  const Scene scene{{Ellipse{{2.2, 1}, {1.2, 0.5}, 0.6, -0.36}}};
  const Image image = rasterise(scene, {{2, 1}, 1.5}, 96, 2);
  EXPECT_NEAR(phase_shift(image, 10).real(), 10 * 2.4 * 0.2, 0.06);
}

}  // namespace
}  // namespace bornscope
