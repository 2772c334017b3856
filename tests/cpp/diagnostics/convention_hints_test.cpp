#include "diagnostics/convention_hints.h"

#include <gtest/gtest.h>

#include <string>

#include "forward/noise.h"
#include "forward/simulation.h"
#include "preparation/conventions.h"

namespace bornscope {
namespace {

constexpr double kKappa = 9;
constexpr int kDirections = 40;

FarField simulate(const Scene& scene, Model model, int directions = kDirections) {
  const Antennas antennas{.kappa = kKappa, .receivers = directions, .sources = directions};
  return Simulation(scene, {.antennas = antennas, .model = model}).finish().field;
}

Scene two_discs(Complex first, Complex second) {
  return {{Disc{{-0.35, 0.4}, 0.3, first}, Disc{{0.3, -0.2}, 0.35, second}}};
}

std::string hints(FarField field, double noise = 0, unsigned seed = 1) {
  add_noise(field, noise, seed);
  std::string codes;
  for (const Warning& hint : convention_hints(field, noise)) {
    codes += (codes.empty() ? "" : " ") + hint.code;
  }
  return codes;
}

FarField scaled(FarField field, Normalisation normalisation) {
  field.values *= normalisation_factor(normalisation, kKappa, kDirections);
  return field;
}

FarField conjugated(const FarField& field) { return to_canonical(field, {.conjugated = true}); }

TEST(ConventionHints, RightDataRaiseNone) {
  const Scene scenes[] = {two_discs(1, -0.25),
                          two_discs(0.01, 0.02),
                          two_discs({0.3, 0.3}, {0.1, 0.1}),
                          two_discs({0, 2}, {-0.5, 0.1}),
                          {{Disc{{0, 0}, 0.8, 0.5}}},
                          {{Disc{{0.4, 0}, 0.25, {0, 0.2}}}},
                          {{Disc{{0.9, -0.07}, 0.01, {3, 0.2}}}}};
  for (const Scene& scene : scenes) {
    for (const Model model : {Model::kBorn, Model::kFull}) {
      for (const int directions : {kDirections, 27}) {
        const FarField field = simulate(scene, model, directions);
        for (const double noise : {0.0, 0.05, 0.8}) {
          EXPECT_EQ(hints(field, noise), "")
              << &scene - scenes << " " << directions << " " << noise;
        }
      }
    }
  }
}

TEST(ConventionHints, ReciprocityRevealsTheAngles) {
  for (const Model model : {Model::kBorn, Model::kFull}) {
    const FarField field = simulate(two_discs(1, -0.25), model);
    FarField repeated = field;
    repeated.values = field.values.replicate(2, 2).topLeftCorner(kDirections + 1, kDirections + 1);
    for (const double noise : {0.0, 0.1}) {
      EXPECT_EQ(hints(to_canonical(field, {.incidence_is_source = true}), noise),
                "likely-source-incidence");
      EXPECT_EQ(hints(repeated, noise), "likely-repeated-end");
    }
    const auto offset = convention_hints(to_canonical(field, {.first_incidence = -kPi / 6}), 0);
    ASSERT_EQ(offset.size(), 1U);
    EXPECT_EQ(offset[0].code, "likely-angle-offset");
    EXPECT_EQ(find_number(offset[0].numbers, "degrees"), 30);
  }
}

TEST(ConventionHints, TheOpticalTheoremRevealsScaleAndTimeFactor) {
  const FarField field = simulate(two_discs(1, -0.25), Model::kFull);
  for (const double noise : {0.0, 0.05}) {
    const FarField colton_kress = scaled(field, Normalisation::kColtonKress);
    EXPECT_EQ(hints(conjugated(field), noise), "likely-time-factor");
    EXPECT_EQ(hints(colton_kress, noise), "likely-colton-kress");
    EXPECT_EQ(hints(conjugated(colton_kress), noise), "likely-time-factor likely-colton-kress");
    EXPECT_EQ(hints(scaled(field, Normalisation::kWeighted), noise), "likely-weighted");
    EXPECT_EQ(hints(scaled(field, Normalisation::kColtonKressWeighted), noise),
              "likely-colton-kress-weighted");
    EXPECT_EQ(hints(to_canonical(field, {.normalisation = Normalisation::kWeighted}), noise),
              "likely-paper");
  }
}

TEST(ConventionHints, BornDataRevealOnlyWhatCreatesEnergy) {
  const FarField real = simulate(two_discs(1, -0.25), Model::kBorn);
  EXPECT_EQ(hints(scaled(real, Normalisation::kColtonKress)), "likely-colton-kress");
  EXPECT_EQ(hints(conjugated(simulate(two_discs({1, 0.5}, 1), Model::kBorn))),
            "likely-time-factor");
  const FarField negative = simulate(two_discs(-0.1, -0.25), Model::kBorn);
  EXPECT_EQ(hints(scaled(negative, Normalisation::kColtonKress)), "likely-colton-kress");
  EXPECT_EQ(hints(conjugated(real)), "");
  EXPECT_EQ(hints(scaled(real, Normalisation::kWeighted)), "");
}

TEST(ConventionHints, NoneForWhatCannotBeTold) {
  FarField field = simulate(two_discs(1, -0.25), Model::kFull);
  EXPECT_EQ(hints(to_canonical(field, {.transposed = true})), "");
  EXPECT_EQ(
      hints(to_canonical(field, {.first_observation = 1, .first_incidence = 1, .clockwise = true})),
      "");
  field.values.setZero();
  EXPECT_TRUE(convention_hints(field, 0).empty());
}

}  // namespace
}  // namespace bornscope
