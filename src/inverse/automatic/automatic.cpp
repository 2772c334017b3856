#include "inverse/automatic/automatic.h"

#include <iterator>
#include <limits>
#include <utility>

#include "inverse/automatic/search.h"

namespace bornscope {
namespace {

bool can_be_fitted(const Hypothesis& hypothesis) {
  return hypothesis.fields.back().kappa * hypothesis.options.region.radius <= kMaxNewtonKappaRadius;
}

}  // namespace

AutomaticReconstruction::AutomaticReconstruction(Measurement measurement,
                                                 const NewtonOptions& options)
    : AutomaticReconstruction({{std::make_move_iterator(measurement.begin()),
                                std::make_move_iterator(measurement.end())}},
                              {.region = options.region}, options) {}

AutomaticReconstruction::AutomaticReconstruction(Recording recording, const Selection& selection,
                                                 const NewtonOptions& options)
    : inquiry_{std::move(recording), options, selection.region.has_value()} {
  validate(options);
  std::shared_ptr selecting = start_selection(inquiry_.recording, selection, {.any_region = true});
  inquiry_.options.born_data |= inquiry_.recording.is_born;
  inquiry_.options.may_be_defocused |=
      std::holds_alternative<Sinogram>(inquiry_.recording.records.back());
  add_subtask(
      inquiry_.recording.scale == Scale::kUnknown ? 8 : 0.01, [=] { return selecting; },
      [this](Selected selected) {
        selected_ = std::move(selected);
        chosen_.options = inquiry_.options;
        chosen_.options.region = selected_.region;
        chosen_ = chosen_.of(std::move(selected_.fields));
      });
  add_examination();
  // A complete far field shows for certain where it comes from. Other data need a fit for that.
  add_step([this] {
    const ExaminedData& data = chosen_.highest();
    const bool is_sure = !data.is_completed || inquiry_.options.born_data;
    if (!inquiry_.region_is_given && data.wider() && is_sure) chosen_ = chosen_.in(*data.wider());
  });
  add_examination();
  add_step([this] {
    inquiry_.weigh(chosen_.highest());
    chosen_.options.real = !inquiry_.may_absorb;
  });
  const auto take_direct = [this](DirectResult direct) {
    direct_ = std::move(direct);
    show(nullptr);
  };
  add_subtask(
      0.5, [this] { return start_direct(inquiry_.is_born); }, take_direct);
  add_subtask(
      8, [this] { return start_search(); }, [this](Trial best) { take_fit(std::move(best)); });
  add_subtask(
      0.1, [this] { return chosen_.model.is_linear ? start_direct(true) : nullptr; }, take_direct);
}

void AutomaticReconstruction::add_examination() {
  add_stage(0.3, [this] {
    Examination& highest = *chosen_.examinations.back();
    return highest.advance() ? std::optional(highest.progress()) : std::nullopt;
  });
}

std::unique_ptr<Task<DirectResult>> AutomaticReconstruction::start_direct(bool is_born) {
  // Where Newton's method follows, it climbs from the lowest wave number, and so do the pictures.
  const bool climbs = !is_born && can_be_fitted(chosen_);
  const auto& examination = climbs ? chosen_.examinations.front() : chosen_.examinations.back();
  direct_state_ = {0, examination->kappa(), std::numeric_limits<double>::quiet_NaN()};
  direct_options_ = {.region = chosen_.options.region,
                     .grid = chosen_.options.grid,
                     .real = chosen_.options.real,
                     .born_data = is_born,
                     .linearisation = is_born || inquiry_.seems_born ? Linearisation::kBorn
                                                                     : Linearisation::kDeflection,
                     .noise = chosen_.options.noise};
  return std::make_unique<DirectReconstruction>(examination, direct_options_);
}

std::unique_ptr<Task<Trial>> AutomaticReconstruction::start_search() {
  // Born data need a fit only to choose a region for few antennas.
  if (inquiry_.is_born && (chosen_.highest().coverage > 1 || !can_be_fitted(chosen_)))
    return nullptr;
  Hypothesis first = chosen_;
  while (!first.fields.empty() && !can_be_fitted(first)) {
    first.fields.pop_back();
    first.examinations.pop_back();
  }
  if (first.fields.size() < chosen_.fields.size()) {
    // Fitting the lower wave numbers alone loses detail, and pays only where the correction fails.
    const bool fits_lower =
        !first.fields.empty() && first_of(direct_->summary.warnings, Code::kRaysBend) != nullptr;
    (fits_lower ? first : chosen_)
        .reasons.push_back(
            {"too-large",
             message("Newton's method stops at kappa * R = ", kMaxNewtonKappaRadius, ", so ",
                     fits_lower ? "the higher wave numbers are left out."
                                : "the triangular method inverts the data.")});
    if (!fits_lower) return nullptr;
  }
  first.options.real = inquiry_.may_be_real;
  first.model = {.is_linear = inquiry_.seems_born, .has_rivals = true};
  first.must_explain = inquiry_.seems_born && !inquiry_.is_born;
  return std::make_unique<Search>(std::move(first), inquiry_,
                                  [this](const auto& fit) { show(fit); });
}

void AutomaticReconstruction::take_fit(Trial best) {
  fit_findings_ = best.fit->findings();
  const Assessment& fit = best.assessment();
  if (inquiry_.region_is_given && share_outside(best.sketch(), selected_.region) > kFaint) {
    fit_findings_.push_back(
        finding(Code::kRoiCutsScatterer,
                "The scatterer reaches outside the region of interest, and the picture is cut.",
                numbers_of(best.options.region)));
  }
  if (best.model.is_linear) {
    // Unless the data are precise, a strong scatterer's shadow can pass for a Born absorber's.
    if (!best.options.real && !inquiry_.seems_born &&
        std::max(fit.tolerance, fit.unexplained[0]) > kClearly * kLowNoise) {
      fit_findings_.push_back(
          finding(Code::kModelUnclear,
                  "These are either Born data of an absorber, as this picture takes them, or full "
                  "data of a scatterer too strong to be recovered."));
    }
  } else {
    if (withdraw(fit_findings_, Code::kBornData)) {
      fit_findings_.push_back(finding(
          Code::kMiscalibrated,
          "The data radiate more energy than they take from the incident wave, as full data "
          "cannot, and yet they are no Born data. Check their scale and calibration."));
    }
    // Of two pictures that cannot be trusted, the plainer claims less.
    const PolarGrid grid{kSketchPixels / 2, 2 * kSketchPixels};
    const auto variation = [&](const Image& image) {
      return image.region.radius * variation_of(grid, grid.sample(image));
    };
    const bool is_lost =
        fit.has_failed() || (!fit.explains() && (fit.roughness > kSpeckle || best.options.start));
    if (is_lost && variation(direct_->contrast) < variation(best.result.contrast)) {
      if (const Warning* hint = first_of(best.findings, Code::kLikelyTimeFactor))
        fit_findings_.push_back(*hint);
      chosen_.reasons.push_back(
          {"direct-kept",
           "No fit explains the data, and the direct picture is plainer than the best of them."});
      return show(nullptr);
    }
    fit_ = std::move(best.result);
  }
  chosen_ = std::move(best);
}

std::vector<Reason> AutomaticReconstruction::reasons() const {
  std::vector<Reason> reasons;
  if (direct_options_.born_data) {
    reasons.push_back({"born-data", message(inquiry_.options.born_data
                                                ? "The data are marked as Born data"
                                                : "The data are those of Born's approximation",
                                            ", so the triangular method inverts them.")});
  } else if (fit_) {
    reasons.push_back(
        {"full-data",
         "The data may hold multiple scattering, so Newton's method fits the full model."});
  }
  if (!inquiry_.options.real) {
    reasons.push_back(
        chosen_.options.real
            ? Reason{"lossless",
                     "The data give no ground for absorption, so the contrast is taken for real."}
            : Reason{"absorbing", "The data may show absorption, so the contrast is complex."});
  }
  if (!(chosen_.options.region == selected_.region)) {
    reasons.push_back({"region", "The data are explained better in the disc x,y,R = " +
                                     disc_text(chosen_.options.region) + "."});
  }
  if (chosen_.options.bounds != inquiry_.options.bounds)
    reasons.push_back({"positive", "The fit did better with no negative contrast allowed."});
  append(reasons, chosen_.reasons);
  append(reasons, chosen_.start_reason);
  return reasons;
}

void AutomaticReconstruction::show(const std::shared_ptr<NewtonReconstruction>& fit) {
  ++pictures_;
  shown_ = fit;
}

Image AutomaticReconstruction::framed(const Image& picture) const {
  Region frame = selected_.region;
  if (!inquiry_.region_is_given && !frame.encloses(picture.region)) {
    frame =
        selected_.region_is_default ? enclosing_region({frame, picture.region}) : picture.region;
  }
  return reframed(picture, frame, picture.grid());
}

AutomaticResult AutomaticReconstruction::take_result() {
  AutomaticResult result{.direct = *direct_,
                         .linearisation = direct_options_.linearisation,
                         .newton = std::move(fit_),
                         .options = chosen_.options,
                         .kappa = state().kappa,
                         .reasons = reasons(),
                         .scales = selected_.scales};
  for (const FarField& field : chosen_.fields) result.kappas.push_back(field.kappa);
  result.direct.contrast = framed(result.direct.contrast);
  std::vector<Warning> findings = selected_.findings;
  if (!result.newton) append(findings, result.direct.summary.warnings);
  withdraw(findings, Code::kEstimatedCoefficients);  // It is a matter of course here.
  append(findings, fit_findings_);
  append(findings, chosen_.findings);
  (result.newton ? result.newton->warnings : result.direct.summary.warnings) =
      without_superseded(findings);
  if (result.newton) result.newton->contrast = framed(result.newton->contrast);
  return result;
}

}  // namespace bornscope
