#include "inverse/reconstruction.h"

#include <utility>

namespace bornscope {
namespace {

/// The selection's findings come first.
void merge(std::vector<Warning> findings, std::vector<Warning>& warnings) {
  append(findings, warnings);
  warnings = without_superseded(std::move(findings));
}

}  // namespace

const Image& Reconstructed::contrast() const {
  if (const auto* direct = std::get_if<DirectResult>(&details)) return direct->contrast;
  if (const auto* newton = std::get_if<NewtonResult>(&details)) return newton->contrast;
  return std::get<AutomaticResult>(details).contrast();
}

const std::vector<Warning>& Reconstructed::warnings() const {
  if (const auto* direct = std::get_if<DirectResult>(&details)) return direct->summary.warnings;
  if (const auto* newton = std::get_if<NewtonResult>(&details)) return newton->warnings;
  return std::get<AutomaticResult>(details).warnings();
}

Reconstruction::Reconstruction(Recording recording, const Request& request) {
  if (const auto* direct = std::get_if<DirectOptions>(&request.method)) {
    DirectOptions options = *direct;
    options.born_data |= recording.is_born;
    add_selection(std::move(recording), request.selection, {.highest_only = true});
    add_direct(options);
  } else if (const auto* newton = std::get_if<NewtonOptions>(&request.method)) {
    validate(*newton);
    NewtonOptions options = *newton;
    options.born_data |= recording.is_born;
    add_selection(std::move(recording), request.selection, {});
    add_newton(options);
  } else {
    automatic_ = std::make_shared<AutomaticReconstruction>(
        std::move(recording), request.selection, std::get<AutomaticOptions>(request.method));
    add_subtask(
        1, [this] { return automatic_; },
        [this](AutomaticResult result) {
          const double kappa = result.kappa;
          std::vector<ScaleEstimate> scales = result.scales;
          result_ = {std::move(result), kappa, std::move(scales)};
        });
  }
}

void Reconstruction::add_selection(Recording recording, const Selection& selection, Needs needs) {
  const double share = recording.scale == Scale::kUnknown ? 1 : 0.001;
  std::shared_ptr task = start_selection(std::move(recording), selection, needs);
  add_subtask(
      share, [task] { return task; },
      [this](Selected selected) {
        selected_ = std::move(selected);
        kappa_ = selected_.fields.back().kappa;
      });
}

void Reconstruction::add_direct(DirectOptions options) {
  add_subtask(
      1,
      [options, this]() mutable {
        options.region = selected_.region;
        return std::make_unique<DirectReconstruction>(std::exchange(selected_.fields, {}).back(),
                                                      options);
      },
      [this](DirectResult result) {
        merge(selected_.findings, result.summary.warnings);
        result_ = {std::move(result), kappa_, selected_.scales};
      });
}

void Reconstruction::add_newton(NewtonOptions options) {
  add_subtask(
      1,
      [options, this]() mutable {
        options.region = selected_.region;
        return newton_ =
                   std::make_shared<NewtonReconstruction>(std::move(selected_.fields), options);
      },
      [this](NewtonResult result) {
        merge(selected_.findings, result.warnings);
        result_ = {std::move(result), kappa_, selected_.scales};
      });
}

std::optional<Glimpse> Reconstruction::take_glimpse() {
  const size_t count = automatic_ ? automatic_->pictures()
                       : newton_  ? newton_->history().size()
                                  : 0;
  if (std::exchange(glimpsed_, count) == count) return std::nullopt;
  if (automatic_) return Glimpse{automatic_->state(), automatic_->picture()};
  return Glimpse{newton_->history().back(), newton_->picture()};
}

}  // namespace bornscope
