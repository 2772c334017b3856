#include "inverse/automatic/automatic.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace bornscope {

AutomaticReconstruction::AutomaticReconstruction(Measurement measurement,
                                                 const NewtonOptions& options)
    : options_(options), examinations_(examine(std::move(measurement), options.region)) {
  validate(options);
  std::copy_if(examinations_.begin(), examinations_.end(), std::back_inserter(fitted_),
               [&](const auto& examination) {
                 return examination->kappa() * options.region.radius <= kMaxNewtonKappaRadius;
               });

  add_task(examinations_.back()->is_done() ? 0.01 : 1, examinations_.back());
  add_step([this] { evidence_ = weigh_evidence(examinations_.back()->data(), options_); });
  add_direct_picture(0.5, [] { return true; });
  // Born data of a real contrast are easy to tell. Those of an absorber are not: the shadow of any
  // strong scatterer looks like absorption. So before a fit has failed, they are accepted only if
  // the energy in a complete far field speaks for them too.
  add_born_check(true, [this] { return evidence_.seems_born; });
  add_born_check(false,
                 [this] { return evidence_.seems_born && examinations_.back()->is_resolved(); });
  add_search();
  if (options.may_be_defocused) add_refocusing();
  for (const bool real : {true, false}) {
    add_born_check(real, [this] { return search_ && search_->has_stalled(); });
  }
  add_direct_picture(0.1, [this] { return evidence_.is_born && !direct_options_.born_data; });
}

void AutomaticReconstruction::add_direct_picture(double share,
                                                 const std::function<bool()>& is_due) {
  add_step([=, this] {
    if (!is_due()) return;
    // Where Newton's method follows, it climbs from the lowest wave number, and so do the pictures.
    const bool climbs = !evidence_.is_born && fitted_.size() == examinations_.size();
    const bool is_linear = evidence_.is_born || evidence_.seems_born;
    const auto& examination = climbs ? examinations_.front() : examinations_.back();
    direct_kappa_ = examination->kappa();
    direct_options_ = {
        .region = options_.region,
        .triangular = {.noise = options_.noise},
        .grid = options_.grid,
        .real = !evidence_.may_absorb,
        .born_data = evidence_.is_born,
        .linearisation = is_linear ? Linearisation::kBorn : Linearisation::kDeflection};
    inversion_ = std::make_unique<DirectReconstruction>(examination, direct_options_);
  });
  add_task(share, inversion_);
  add_step([this] {
    if (!inversion_) return;
    direct_ = std::exchange(inversion_, nullptr)->take_result();
    ++direct_pictures_;
  });
}

void AutomaticReconstruction::add_born_check(bool real, const std::function<bool()>& is_due) {
  add_step([=, this] {
    const bool is_possible = real ? evidence_.may_be_real : evidence_.may_absorb;
    if (evidence_.is_born || !is_possible || fitted_.size() < examinations_.size() || !is_due())
      return;
    NewtonOptions options = options_;
    options.real = real;
    born_check_ = start_born_check(examinations_.back()->data(), options);
  });
  add_task(0.1, born_check_);
  add_step([=, this] {
    const BornFit fit =
        born_check_ ? std::exchange(born_check_, nullptr)->take_result() : BornFit::kNone;
    if (fit == BornFit::kNone) return;
    evidence_.is_born = true;
    evidence_.may_absorb = !real;
    evidence_.reasons.push_back(
        {"born-data", message("The Born data of a ", real ? "real" : "complex",
                              " contrast explain these data down to their noise, so the triangular "
                              "method inverts them.")});
    if (real || !search_ || fit == BornFit::kClose || evidence_.is_too_strong_for_full) return;
    doubt_ = {"model-unclear",
              "These are either Born data of an absorber, as this picture takes them, or full data "
              "of a scatterer too strong to be recovered."};
  });
}

void AutomaticReconstruction::add_search() {
  add_step([this] {
    if (evidence_.is_born) return;
    if (fitted_.size() < examinations_.size()) {
      // Fitting the lower wave numbers alone loses detail, and pays only where the correction
      // fails.
      const bool has_failed =
          std::any_of(direct_->summary.warnings.begin(), direct_->summary.warnings.end(),
                      [](const Warning& warning) { return warning.code == "rays-bend"; });
      const bool fits_lower = has_failed && !fitted_.empty();
      evidence_.reasons.push_back(
          {"too-large",
           message("Newton's method stops at kappa * R = ", kMaxNewtonKappaRadius, ", so ",
                   fits_lower ? "the higher wave numbers are left out."
                              : "the triangular method inverts the data.")});
      if (!fits_lower) return;
    }
    search_ = std::make_unique<Search>(fitted_, options_, evidence_);
  });
  add_task(8, search_);
}

/// Where a real contrast leaves more than the noise, another focus may explain the rest.
void AutomaticReconstruction::add_refocusing() {
  add_step([this] {
    constexpr double kClearlyMore = 1.5;
    if (!search_ || !evidence_.may_be_real) return;
    const NewtonResult& best = search_->best();
    if (best.history.back().misfit < kClearlyMore * best.noise) return;
    NewtonOptions real = search_->best_options();
    real.real = true;
    focusing_ = start_focusing(fitted_.back()->data(), best.contrast, real);
  });
  add_task(1, focusing_);
  add_step([this] {
    constexpr double kClearGain = 0.7;
    if (!focusing_) return;
    const auto [shift, misfit] = std::exchange(focusing_, nullptr)->take_result();
    if (!(misfit < kClearGain * search_->best().history.back().misfit)) return;
    Measurement fields;
    for (const auto& each : fitted_) fields.push_back(refocused(each->data().field, shift));
    fitted_ = examine(std::move(fields), options_.region);
    evidence_.may_absorb = false;
    evidence_.reasons.push_back(
        {"refocused",
         message("A real contrast explains the data far better if the detector's distance is "
                 "changed by ",
                 to_text(shift, 2), ", so the picture is focused there.")});
    defocused_pictures_ = search_->shown().size();
    search_ = std::make_unique<Search>(fitted_, options_, evidence_);
  });
  add_task(1, search_);
}

size_t AutomaticReconstruction::pictures() const {
  return direct_pictures_ + defocused_pictures_ + (search_ ? search_->shown().size() : 0);
}

bool AutomaticReconstruction::shows_fit() const {
  return search_ && !search_->shown().empty() && direct_pictures_ == 1;
}

Image AutomaticReconstruction::picture() const {
  return shows_fit() ? search_->picture() : direct_->contrast;
}

NewtonIterate AutomaticReconstruction::state() const {
  if (shows_fit()) return search_->shown().back();
  return {0, direct_kappa_, std::numeric_limits<double>::quiet_NaN()};
}

AutomaticResult AutomaticReconstruction::take_result() {
  AutomaticResult result{.direct = std::move(*direct_),
                         .linearisation = direct_options_.linearisation,
                         .newton = std::nullopt,
                         .options = options_,
                         .kappa = direct_kappa_,
                         .reasons = evidence_.reasons};
  result.options.real = direct_options_.real;
  if (evidence_.is_born) {
    // The completion is a matter of course here, and a doubt only where the antennas see little.
    constexpr double kEnoughCoverage = 0.5;
    std::erase_if(result.direct.summary.warnings, [&](const Warning& warning) {
      return warning.code == "estimated-coefficients" &&
             examinations_.back()->data().coverage >= kEnoughCoverage;
    });
    append(result.direct.summary.warnings, doubt_);
  } else if (search_) {
    SearchResult found = search_->take_result();
    result.newton = std::move(found.best);
    result.options = std::move(found.options);
    result.kappa = fitted_.back()->kappa();
    append(result.reasons, found.reasons);
    // Newton's method takes these for Born data, but the checks above have found that they are not.
    for (Warning& warning : result.newton->warnings) {
      if (warning.code != "born-data") continue;
      warning = {"miscalibrated",
                 "The data radiate more energy than they take from the incident wave, as full data "
                 "cannot, and yet they are no Born data. Check their scale and calibration."};
    }
  }
  return result;
}

}  // namespace bornscope
