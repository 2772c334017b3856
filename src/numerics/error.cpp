#include "numerics/error.h"

#include <array>
#include <cmath>
#include <cstdio>

namespace bornscope {

std::optional<double> find_number(const Numbers& numbers, std::string_view name) {
  for (const auto& [known, value] : numbers) {
    if (name == known) return value;
  }
  return std::nullopt;
}

std::string to_text(double number, int digits) {
  if (std::isnan(number)) return "NaN";
  std::array<char, 32> buffer{};
  const bool whole = number == std::round(number) && std::abs(number) < 1e12;
  std::snprintf(buffer.data(), buffer.size(), "%.*g", whole ? 12 : digits, number);
  return buffer.data();
}

std::string listed(const std::vector<std::string>& items, size_t most) {
  std::string list;
  for (size_t k = 0; k < items.size() && k < most; ++k) list += (k > 0 ? ", " : "") + items[k];
  return items.size() > most
             ? message(list, " and ", static_cast<double>(items.size() - most), " more")
             : list;
}

}  // namespace bornscope
