#include "inverse/reconstruction.h"

#include <gtest/gtest.h>

#include "inverse/data.h"

namespace bornscope {
namespace {

const Scene kFarDisc{{Disc{{1.2, 0.3}, 0.4, 0.3}}};

Recording recorded(std::initializer_list<double> kappas) {
  Recording recording;
  for (const double kappa : kappas)
    recording.records.emplace_back(full_data(kFarDisc, {kappa, 40, 40}));
  return recording;
}

TEST(Reconstruction, ChoosesWaveNumbersAndARegionForAnyMethod) {
  const Selection selection{.kappas = {6.0002, 3}, .estimates_region = true};
  for (const Request& request :
       {Request{selection, DirectOptions{.grid = 32, .linearisation = Linearisation::kDeflection}},
        Request{selection, NewtonOptions{.grid = 32}},
        Request{selection, AutomaticOptions{{.grid = 32}}}}) {
    const Reconstructed result = Reconstruction(recorded({8, 3, 6}), request).finish();
    EXPECT_EQ(result.kappa, 6);
    EXPECT_LT((result.contrast().region.center - Point(1.2, 0.3)).norm(), 0.1);
    EXPECT_LT(relative_error(result.contrast(), kFarDisc), 0.45);
    EXPECT_EQ(result.verdict(), Verdict::kGood);
  }
}

TEST(Reconstruction, AutoWidensTheDefaultRegionButNotAGivenOne) {
  const AutomaticOptions options{{.grid = 64}};
  const Reconstructed free = Reconstruction(recorded({6}), {{}, options}).finish();
  EXPECT_TRUE(free.contrast().region.encloses({{0, 0}, 0.999}));
  EXPECT_TRUE(free.contrast().region.encloses({{1.2, 0.3}, 0.4}));
  EXPECT_LT(relative_error(free.contrast(), kFarDisc), 0.45);
  EXPECT_EQ(free.verdict(), Verdict::kGood);

  const Reconstructed given =
      Reconstruction(recorded({6}), {{.region = Region()}, options}).finish();
  EXPECT_TRUE(given.contrast().region == Region());
  EXPECT_TRUE(has_warning(given.warnings(), "roi-cuts-scatterer"));
  EXPECT_NE(given.verdict(), Verdict::kGood);
}

TEST(Reconstruction, TheReadersFindingsCountOnlyIfTheyBearOnTheVerdict) {
  Recording recording = recorded({2});
  recording.findings = {{"empty-lines", ""}, finding(Code::kMetal, "")};
  const Reconstructed result =
      Reconstruction(recording, {{.estimates_region = true}, DirectOptions{.grid = 8}}).finish();
  ASSERT_EQ(result.warnings().size(), 1U);
  EXPECT_EQ(result.verdict(), Verdict::kDoubtful);
}

TEST(Reconstruction, RefusesWhatMakesNoSense) {
  const auto run = [](const Recording& recording, const Request& request) {
    return Reconstruction(recording, request).finish();
  };
  EXPECT_THROW(run({}, {}), InputError);
  EXPECT_THROW(run(recorded({2}), {{.kappas = {2.1}}}), InputError);
  EXPECT_THROW(run(recorded({2}), {{.kappas = {std::nan("")}}}), InputError);
  EXPECT_THROW(run(recorded({2}), {{.region = Region{{0, 0}, -1}}}), InputError);
  EXPECT_THROW(run(recorded({2}), {{}, NewtonOptions{.noise = -1}}), InputError);
  EXPECT_THROW(run(recorded({2}), {{}, DirectOptions{.noise = std::nan("")}}), InputError);
}

TEST(Focus, NeedsALineDetectorAndSoundArrays) {
  FarField field = full_data(kFarDisc, {2, 16, 16});
  const ExaminedData complete = Examination(field, {{1.2, 0.3}, 0.5}).finish();
  EXPECT_THROW(start_focusing(complete, Image(Region(), 8), {}), InputError);
  field.source_placement.angles = even_angles(5);
  EXPECT_THROW(refocused(field, 0.1), InputError);
}

}  // namespace
}  // namespace bornscope
