#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "diagnostics/diagnosis.h"
#include "model/image.h"
#include "numerics/task.h"
#include "preparation/completion.h"

namespace bornscope {

/// What every direct method takes: the coefficients about the region's centre, and their diagnosis.
struct PreparedData {
  Diagnosis diagnosis;
  double noise;       ///< The noise level, as given or else as estimated.
  bool is_completed;  ///< The coefficients are a fit to data that are no complete far field.
  std::vector<Warning> warnings{};
};

/// What every direct method gives back.
struct MethodResult {
  Image contrast;
  Numbers facts{};  ///< What the method chose or found. They join the summary under their names.
  std::vector<Warning> warnings{};
};

using MethodTask = std::unique_ptr<Task<MethodResult>>;

/// Takes a field to prepared data, whichever method follows. A complete far field needs no step:
/// it is examined, or refused, by the constructor.
class Preparation final : public StagedTask<PreparedData> {
 public:
  Preparation(const FarField& field, const Region& region, std::optional<double> given_noise);

  PreparedData take_result() override { return std::move(*data_); }

 private:
  std::unique_ptr<Task<Completion>> completion_;
  std::unique_ptr<PreparedData> data_;
};

}  // namespace bornscope
