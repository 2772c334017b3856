#include "diagnostics/inspection.h"

#include <gtest/gtest.h>

#include "inverse/data.h"
#include "preparation/completion.h"

namespace bornscope {
namespace {

TEST(Inspection, TellsBornDataFromFullData) {
  const Scene disc{{Disc{{0.2, 0}, 0.5, 0.8}}};
  const Inspection born = inspect(born_data(disc, 8, 48));
  const Inspection full = inspect(full_data(disc, {8, 48, 48}));
  EXPECT_EQ(born.strength.model, DataModel::kBorn);
  EXPECT_EQ(full.strength.model, DataModel::kFull);
  EXPECT_LT(full.strength.unitarity_defect, 1e-4);
  EXPECT_LE(full.strength.norm, 2);
  EXPECT_TRUE(born.warnings.empty());
  EXPECT_TRUE(has_warning(full.warnings, "strong-scattering"));
  const Scene absorber{{Disc{{0.2, 0}, 0.5, {0.1, 0.3}}}};
  EXPECT_EQ(inspect(full_data(absorber, {8, 48, 48})).strength.model, DataModel::kAbsorbing);
}

TEST(Inspection, StrengthIsThePhaseShiftOfAWeakScatterer) {
  // A ray through the centre gains the phase kappa * q * radius.
  EXPECT_NEAR(inspect(born_data({{Disc{{0, 0}, 1, 0.01}}}, 20, 80)).strength.norm, 0.2, 0.01);
}

TEST(Inspection, FindsNoiseThatWasAveragedByReciprocity) {
  FarField field = born_data(kThreeDiscs, 10, 80, 0.2);
  const Eigen::MatrixXcd noisy = field.values;
  for (int i = 0; i < 80; ++i) {
    for (int k = 0; k < 80; ++k) {
      field.values(i, k) = (noisy(i, k) + noisy((k + 40) % 80, (i + 40) % 80)) / 2.0;
    }
  }
  EXPECT_NEAR(inspect(field).noise, 0.2 / std::sqrt(2), 0.01);
}

TEST(Inspection, DoesNotTakeTooFewDirectionsForNoise) {
  const Inspection found = inspect(born_data(kThreeDiscs, 30, 24, 0.05));
  EXPECT_NEAR(found.noise, 0.05, 0.005);
  EXPECT_FALSE(found.directions_suffice);
}

TEST(Inspection, AScattererOnTheRimIsStillInside) {
  const FarField field = born_data({{Disc{{0.97, 0}, 0.03, 1}}}, 15, 64);
  EXPECT_TRUE(inspect(field, Region()).warnings.empty());
  EXPECT_FALSE(inspect(field, Region{{0, 0}, 0.85}).warnings.empty());
}

TEST(Inspection, WarningsAndRefusalsCarryTheirNumbers) {
  const FarField field = born_data({{Disc{{2, 1}, 0.3, 0.1}}}, 8, 64);
  const Inspection found = inspect(field, Region());
  ASSERT_EQ(found.warnings.size(), 1U);
  const Warning& warning = found.warnings[0];
  EXPECT_EQ(warning.code, "roi-misses-scatterer");
  EXPECT_NEAR(find_number(warning.numbers, "x").value_or(0), 2, 0.02);
  EXPECT_NEAR(find_number(warning.numbers, "y").value_or(0), 1, 0.02);
  EXPECT_NEAR(find_number(warning.numbers, "radius").value_or(0), 0.4, 0.1);
  try {
    require_directions(field, 5);
    FAIL() << "64 directions were taken for enough";
  } catch (const InputError& error) {
    EXPECT_EQ(error.code, "too-few-directions");
    EXPECT_EQ(find_number(error.numbers, "needed"), 82);
  }
}

TEST(Completion, TurnsNearFieldDataIntoTheFarField) {
  const Scene disc{{Disc{{0.2, 0.1}, 0.5, 0.8}}};
  FarField near = full_data(disc, {6, 40, 30, 3, 4});
  add_noise(near, 0.05, 1);
  const Completion completion = complete(near, {{0.1, 0}, 0.9});
  const int directions = static_cast<int>(completion.field.values.rows());
  const Eigen::MatrixXcd far = full_data(disc, {6, directions, directions}).values;
  EXPECT_LT((completion.field.values - far).norm(), 0.03 * far.norm());
  EXPECT_NEAR(completion.noise, 0.05, 0.005);
}

}  // namespace
}  // namespace bornscope
