#include "model/findings.h"

#include <algorithm>
#include <utility>

namespace bornscope {
namespace {

const FindingKind* kind_of(const Warning& warning) {
  for (const FindingKind& kind : finding_kinds()) {
    if (warning.code == kind.name) return &kind;
  }
  return nullptr;
}

}  // namespace

const char* name_of(Verdict verdict) {
  constexpr const char* kNames[] = {"good", "doubtful", "failed"};
  return kNames[static_cast<int>(verdict)];
}

Warning finding(Code code, std::string message, Numbers numbers) {
  const auto kinds = finding_kinds();
  const auto kind = std::find_if(kinds.begin(), kinds.end(),
                                 [&](const FindingKind& each) { return each.code == code; });
  if (kind == kinds.end()) throw std::logic_error("A code is missing from the registry.");
  return {kind->name, std::move(message), std::move(numbers)};
}

bool has_code(const Warning& warning, Code code) {
  const FindingKind* kind = kind_of(warning);
  return kind != nullptr && kind->code == code;
}

const Warning* first_of(const std::vector<Warning>& findings, Code code) {
  for (const Warning& each : findings) {
    if (has_code(each, code)) return &each;
  }
  return nullptr;
}

bool withdraw(std::vector<Warning>& findings, Code code) {
  return std::erase_if(findings, [&](const Warning& each) { return has_code(each, code); }) > 0;
}

bool blames(const std::vector<Warning>& findings, unsigned causes) {
  return std::any_of(findings.begin(), findings.end(), [&](const Warning& each) {
    const FindingKind* kind = kind_of(each);
    return kind != nullptr && kind->bearing != Verdict::kGood && (kind->blames & causes) != 0;
  });
}

std::vector<Warning> without_superseded(std::vector<Warning> findings) {
  // In the registry's order, so that a finding that has been dropped supersedes no other.
  for (const FindingKind& kind : finding_kinds()) {
    if (blames(findings, kind.yields_to)) withdraw(findings, kind.code);
  }
  std::vector<Warning> kept;
  for (Warning& each : findings) {
    std::erase_if(kept, [&](const Warning& earlier) {
      return earlier.code == each.code &&
             find_number(earlier.numbers, "kappa") == find_number(each.numbers, "kappa");
    });
    kept.push_back(std::move(each));
  }
  return kept;
}

Verdict verdict_of(const std::vector<Warning>& findings) {
  Verdict worst = Verdict::kGood;
  for (const Warning& each : findings) {
    if (const FindingKind* kind = kind_of(each)) worst = std::max(worst, kind->bearing);
  }
  return worst;
}

}  // namespace bornscope
