#pragma once

#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "inverse/automatic/automatic.h"
#include "inverse/direct.h"
#include "inverse/newton/newton.h"
#include "inverse/selection.h"

// From a recording to a picture with a verdict, by any method.
namespace bornscope {

struct AutomaticOptions : NewtonOptions {};

struct Request {
  Selection selection{};
  /// The method, by the type of its options. The selection and the recording replace their
  /// `region`, and add to their `born_data`.
  std::variant<DirectOptions, NewtonOptions, AutomaticOptions> method{};
};

struct Reconstructed {
  /// What the method has to say. Its picture and its warnings are the ones below.
  std::variant<DirectResult, NewtonResult, AutomaticResult> details;
  double kappa;  ///< The highest wave number used.
  std::vector<ScaleEstimate>
      scales;  ///< If the scale was unknown, one for each chosen wave number.

  [[nodiscard]] const Image& contrast() const;
  [[nodiscard]] const std::vector<Warning>& warnings() const;
  [[nodiscard]] Verdict verdict() const { return verdict_of(warnings()); }
};

/// A picture on the way to the result.
struct Glimpse {
  NewtonIterate state;
  Image contrast;
};

class Reconstruction final : public StagedTask<Reconstructed> {
 public:
  Reconstruction(Recording recording, const Request& request);

  Reconstructed take_result() override { return std::move(*result_); }

  /// The latest picture, if there has been a new one since the last call.
  [[nodiscard]] std::optional<Glimpse> take_glimpse();

 private:
  void add_selection(Recording recording, const Selection& selection, Needs needs);
  void add_direct(DirectOptions options);
  void add_newton(NewtonOptions options);

  Selected selected_;
  double kappa_ = 0;
  std::shared_ptr<NewtonReconstruction> newton_;
  std::shared_ptr<AutomaticReconstruction> automatic_;
  size_t glimpsed_ = 0;
  std::optional<Reconstructed> result_;
};

}  // namespace bornscope
