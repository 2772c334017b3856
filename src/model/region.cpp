#include "model/region.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "numerics/error.h"

namespace bornscope {
namespace {

double reach(const std::vector<Region>& parts, const Point& from) {
  double farthest = 0;
  for (const Region& part : parts) {
    farthest = std::max(farthest, (part.center - from).norm() + part.radius);
  }
  return farthest;
}

/// Where a convex function is least in [middle - width, middle + width], by golden sections.
template <class Function>
double minimise(double middle, double width, const Function& function) {
  constexpr double kSection = 0.3819660112501051;  // (3 - sqrt 5) / 2
  constexpr int kSteps = 24;  // They shrink the interval to 1e-5 of its length.
  double low = middle - width;
  double high = middle + width;
  double best = low + kSection * (high - low);
  double least = function(best);
  for (int step = 0; step < kSteps; ++step) {
    const double trial = low + high - best;
    const double value = function(trial);
    const bool better = value < least;
    (better == (trial > best) ? low : high) = better ? best : trial;
    if (better) {
      best = trial;
      least = value;
    }
  }
  return best;
}

}  // namespace

void validate(const Region& region) {
  require(region.center.allFinite(), "The centre of the region must be finite.");
  require(std::isfinite(region.radius) && region.radius > 0,
          "The radius of the region must be positive, not ", region.radius, ".");
}

Numbers numbers_of(const Region& region) {
  const double unit = std::pow(10, std::floor(std::log10(region.radius)) - 2);
  const auto rounded = [&](double x) {
    return std::strtod(to_text(std::round(x / unit) * unit + 0.0, 9).c_str(), nullptr);
  };
  return {{"x", rounded(region.center.x())},
          {"y", rounded(region.center.y())},
          {"radius", rounded(region.radius)}};
}

std::string disc_text(const Region& region) {
  const Numbers disc = numbers_of(region);
  return message(to_text(disc[0].second, 9), ",", to_text(disc[1].second, 9), ",", disc[2].second);
}

Region enclosing_region(const std::vector<Region>& parts) {
  if (parts.empty()) return {};
  if (parts.size() == 1) return parts.front();
  const Point start = parts.front().center;
  const double width = reach(parts, start);
  const auto best_at = [&](double x) {
    return Point(x, minimise(start.y(), width, [&](double y) { return reach(parts, {x, y}); }));
  };
  const Point center =
      best_at(minimise(start.x(), width, [&](double x) { return reach(parts, best_at(x)); }));
  if (width <= reach(parts, center)) return {start, width};
  return {center, reach(parts, center)};
}

}  // namespace bornscope
