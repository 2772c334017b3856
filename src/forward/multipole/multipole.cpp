#include "forward/multipole/multipole.h"

#include <algorithm>
#include <cmath>

#include "model/findings.h"
#include "numerics/angular_basis.h"
#include "numerics/lu.h"
#include "waves/disc_waves.h"
#include "waves/regular_waves.h"

namespace bornscope {
namespace {

constexpr int kMaxUnknowns = 5000;   // 400 MB.
constexpr int kFewUnknowns = 400;    // Up to here, full precision costs next to nothing.
constexpr double kRounding = 1e-13;  // The error that counts as full precision.
constexpr int kMaxRounds = 7;        // Each raises the orders by half, so 17 times in all.
constexpr int kSourcesPerStep = 64;

/// Why the series does not apply, or nothing if it does.
std::optional<std::string> obstacle(const Scene& scene) {
  for (std::size_t i = 0; i < scene.shapes.size(); ++i) {
    const auto* disc = std::get_if<Disc>(&scene.shapes[i]);
    if (disc == nullptr) return message("shape ", i + 1, " is not a disc");
    for (std::size_t k = 0; k < i; ++k) {
      const Disc& other = std::get<Disc>(scene.shapes[k]);
      if ((disc->center - other.center).norm() < (disc->radius + other.radius) * (1 - 1e-12)) {
        return message("discs ", k + 1, " and ", i + 1, " overlap");
      }
    }
  }
  return std::nullopt;
}

int unknowns(const std::vector<int>& orders) {
  int sum = 0;
  for (const int order : orders) sum += mode_count(order);
  return sum;
}

/// The discs that scatter at all, and the orders to start from.
struct Plan {
  Plan(const Scene& scene, const Antennas& antennas, double tolerance) {
    for (const Shape& shape : scene.shapes) {
      if (std::get<Disc>(shape).value != 0.0) discs.push_back(std::get<Disc>(shape));
    }
    aim_at(antennas, std::min(tolerance, kRounding));
    if (unknowns(orders) > kFewUnknowns) aim_at(antennas, tolerance);
  }

  void aim_at(const Antennas& antennas, double error) {
    aim = error;
    orders.clear();
    for (const Disc& disc : discs) {
      // A wave must both arrive and leave, so the error is the square of its amplitude at the disc.
      constexpr double kMargin = 20;  // For resonances and neighbours, which amplify it.
      const double amplitude = std::sqrt(error) / kMargin;
      orders.push_back(radiating_order(antennas, {disc.center, disc.radius}, amplitude) + 1);
    }
  }

  std::vector<Disc> discs;
  std::vector<int> orders;
  double aim = 0;
};

/// Let a_i hold the regular waves that reach disc i, t_i its Mie coefficients, and G_ik take
/// outgoing waves about disc k to regular ones about disc i. Then a_i - sum over k of G_ik t_k a_k
/// is the incident wave. Each round solves that system, and raises the orders that fall short.
class Multipole final : public Task<Solution> {
 public:
  Multipole(Plan plan, const Antennas& antennas, double tolerance)
      : plan_(std::move(plan)), antennas_(antennas), tolerance_(tolerance) {}

  bool advance() override {
    if (waves_.empty()) begin();
    if (waves_.empty()) return false;
    if (filled_ < waves_.size()) {
      fill_rows(filled_++);
      if (filled_ == waves_.size()) lu_.emplace(std::move(system_));
    } else if (!lu_->advance()) {
      solve_some();
    }
    return solved_ < antennas_.sources || raise_orders();
  }

  [[nodiscard]] double progress() const override {
    // Elimination is most of a round, and each round is given 80% of what is left.
    const double within = lu_ ? 0.7 * lu_->progress() + 0.3 * solved_ / antennas_.sources : 0;
    return 1 - (1 - 0.8 * within) * std::pow(0.2, round_);
  }

  [[nodiscard]] Solution take_result() override {
    int order = 0;
    for (const int own : plan_.orders) order = std::max(order, own);
    SolverSummary summary{
        "multipole", {{"order", order}, {"unknowns", unknowns(plan_.orders)}}, {}};
    judge(summary, error_, tolerance_);
    return {std::move(values_), std::move(summary)};
  }

 private:
  void begin() {
    const int size = unknowns(plan_.orders);
    starts_ = {0};
    responses_.resize(size);
    for (std::size_t i = 0; i < plan_.discs.size(); ++i) {
      const DiscWaves& disc = waves_.emplace_back(plan_.discs[i], antennas_.kappa, plan_.orders[i]);
      for (int mode = 0; mode < mode_count(disc.order()); ++mode) {
        responses_[starts_.back() + mode] = disc.response[order_of_mode(mode)];
      }
      starts_.push_back(starts_.back() + mode_count(disc.order()));
    }
    lu_.reset();
    system_.setIdentity(size, size);
    arriving_.resize(size, antennas_.sources);
    receivers_.resize(size, antennas_.receivers);
    values_.setZero(antennas_.receivers, antennas_.sources);
    filled_ = solved_ = 0;
  }

  void fill_rows(std::size_t i) {
    const DiscWaves& disc = waves_[i];
    const int modes = mode_count(disc.order());
    arriving_.middleRows(starts_[i], modes) =
        source_coefficients(antennas_, disc.center, disc.scale);
    receivers_.middleRows(starts_[i], modes) =
        (-4.0 * kI * responses_.segment(starts_[i], modes)).asDiagonal() *
        receiver_coefficients(antennas_, disc.center, disc.scale);
    for (std::size_t k = 0; k < i; ++k) {
      const Eigen::MatrixXcd graf = -translation(disc, waves_[k], antennas_.kappa);
      const auto others = graf.cols();
      system_.block(starts_[i], starts_[k], modes, others) =
          graf * responses_.segment(starts_[k], others).asDiagonal();
      system_.block(starts_[k], starts_[i], others, modes) =
          graf.transpose() * responses_.segment(starts_[i], modes).asDiagonal();
    }
  }

  void solve_some() {
    const int count = std::min(kSourcesPerStep, antennas_.sources - solved_);
    if (waves_.size() > 1) lu_->solve(arriving_.middleCols(solved_, count));
    multiply(values_.middleCols(solved_, count), receivers_.transpose(),
             arriving_.middleCols(solved_, count));
    solved_ += count;
  }

  /// By reciprocity, a mode adds -4i t a a^T to the data. The orders left out are judged by the
  /// last one: between touching discs they fall only like m^-6, and so add up to m / 5 times as
  /// much.
  [[nodiscard]] double neglected_share(std::size_t i) const {
    const int last = starts_[i + 1] - 2;
    const double size = 4 * std::abs(responses_[last]) *
                        arriving_.middleRows(last, 2).squaredNorm() *
                        std::sqrt(1.0 * antennas_.receivers / antennas_.sources);
    return size == 0 ? 0 : size * (1 + plan_.orders[i] / 5.0) / values_.norm();
  }

  /// Returns whether to solve again.
  bool raise_orders() {
    std::vector<int> orders = plan_.orders;
    error_ = 0;
    for (std::size_t i = 0; i < orders.size(); ++i) {
      const double share = neglected_share(i);
      error_ += share;
      if (share > plan_.aim / orders.size()) orders[i] += orders[i] / 2 + 3;
    }
    const int limit = error_ > tolerance_ ? kMaxUnknowns : kFewUnknowns;
    if (!(error_ > plan_.aim) || unknowns(orders) > limit || round_ == kMaxRounds) return false;
    plan_.orders = std::move(orders);
    waves_.clear();
    ++round_;
    return true;
  }

  Plan plan_;
  Antennas antennas_;
  double tolerance_;
  std::vector<DiscWaves> waves_;
  std::vector<int> starts_;  ///< Of each disc's unknowns.
  Eigen::VectorXcd responses_;
  Eigen::MatrixXcd system_, arriving_, receivers_, values_;
  std::optional<Lu<Complex>> lu_;
  std::size_t filled_ = 0;
  int solved_ = 0;
  int round_ = 0;
  double error_ = 0;
};

}  // namespace

std::unique_ptr<Task<Solution>> start_multipole(const Scene& scene, const Antennas& antennas,
                                                double tolerance, bool is_thorough) {
  if (const auto reason = obstacle(scene)) {
    throw InputError(
        finding(Code::kMultipoleUnfit, message("The multipole solver needs disjoint discs, but ",
                                               *reason, ". Use another solver.")));
  }
  Plan plan(scene, antennas, tolerance);
  if (unknowns(plan.orders) > kMaxUnknowns) {
    throw InputError(
        finding(Code::kMultipoleUnfit,
                message("These discs need ", unknowns(plan.orders),
                        " multipoles, but the limit is ", kMaxUnknowns, ". Use another solver.")));
  }
  if (!is_thorough) plan.aim = tolerance;
  return std::make_unique<Multipole>(std::move(plan), antennas, tolerance);
}

std::optional<double> multipole_work(const Scene& scene, const Antennas& antennas,
                                     double tolerance) {
  if (obstacle(scene)) return std::nullopt;
  const double size = unknowns(Plan(scene, antennas, tolerance).orders);
  if (size > kMaxUnknowns) return std::nullopt;
  return 8 * size * (size * size / 3 + antennas.sources * (size + antennas.receivers));
}

}  // namespace bornscope
