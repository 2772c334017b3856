#pragma once

#include <algorithm>
#include <vector>

namespace bornscope {

/// The upper of the two middle values if their number is even; zero if there are none.
inline double median(std::vector<double> values) {
  if (values.empty()) return 0;
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace bornscope
