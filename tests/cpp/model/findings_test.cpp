#include "model/findings.h"

#include <gtest/gtest.h>

#include <set>
#include <string>

namespace bornscope {
namespace {

std::string kept(std::initializer_list<Code> codes) {
  std::vector<Warning> findings;
  for (const Code code : codes) findings.push_back(finding(code, ""));
  std::string names;
  for (const Warning& each : without_superseded(findings)) names += each.code + " ";
  return names;
}

TEST(Findings, EachCodeHasOneEntry) {
  std::set<std::string> names;
  for (int code = 0; code <= static_cast<int>(Code::kMultipoleUnfit); ++code) {
    names.insert(finding(static_cast<Code>(code), "").code);
  }
  EXPECT_EQ(names.size(), finding_kinds().size());
}

TEST(Findings, ComeAfterAllThatTheyYieldTo) {
  unsigned blamed_later = 0;
  for (size_t k = finding_kinds().size(); k-- > 0;) {
    const FindingKind& kind = finding_kinds()[k];
    blamed_later |= kind.blames;
    EXPECT_EQ(kind.yields_to & blamed_later, 0U) << kind.name;
  }
}

TEST(Findings, ASymptomYieldsToItsCauseButNotToOneThatWasDropped) {
  EXPECT_EQ(kept({Code::kWrongMinimum, Code::kRoiCutsScatterer}), "roi-cuts-scatterer ");
  EXPECT_EQ(kept({Code::kWrongMinimum, Code::kWildEntries}), "wrong-minimum wild-entries ");
  EXPECT_EQ(kept({Code::kLikelyTimeFactor, Code::kOddScale}), "odd-scale ");
  EXPECT_EQ(kept({Code::kLikelyTimeFactor, Code::kLikelyColtonKress, Code::kOddScale}),
            "likely-time-factor likely-colton-kress ");
}

TEST(Findings, SupersedingNeverImprovesAVerdictToGood) {
  for (const FindingKind& first : finding_kinds()) {
    for (const FindingKind& second : finding_kinds()) {
      const std::vector<Warning> both{finding(first.code, ""), finding(second.code, "")};
      EXPECT_EQ(verdict_of(without_superseded(both)) == Verdict::kGood,
                verdict_of(both) == Verdict::kGood)
          << first.name << " " << second.name;
    }
  }
}

TEST(Findings, ARepeatedCodeStaysOnceForEachWaveNumber) {
  const auto at = [](double kappa) { return finding(Code::kWildEntries, "", {{"kappa", kappa}}); };
  EXPECT_EQ(without_superseded({at(2), at(3), at(2)}).size(), 2U);
}

}  // namespace
}  // namespace bornscope
