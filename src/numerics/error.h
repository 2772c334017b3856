#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace bornscope {

/// Figures for programs to read, each with its name in camelCase.
using Numbers = std::vector<std::pair<const char*, double>>;

/// Nothing if no number has this name.
std::optional<double> find_number(const Numbers& numbers, std::string_view name);

/// A doubt about a result that was delivered all the same. The message is in plain words; a caller
/// that wants to offer a remedy in terms of its own options makes it from the code and the numbers.
struct Warning {
  std::string code;  ///< Stable and in kebab case, for programs.
  std::string message;
  Numbers numbers{};
};

inline void append(std::vector<Warning>& warnings, const std::vector<Warning>& more) {
  warnings.insert(warnings.end(), more.begin(), more.end());
}

inline void append(std::vector<Warning>& warnings, const std::optional<Warning>& more) {
  if (more) warnings.push_back(*more);
}

/// The caller asked for something invalid or beyond a limit. The message names cause and remedy.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
  /// A refusal that a program can act on, as it does on a warning.
  explicit InputError(const Warning& cause)
      : invalid_argument(cause.message), code(cause.code), numbers(cause.numbers) {}

  std::string code;  ///< Empty unless it was made from a Warning.
  Numbers numbers;
};

/// The input was valid, but the computation could not deliver: no convergence, or overflow.
class ComputationError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A number as a message shows it, with up to `digits` significant digits.
std::string to_text(double number, int digits = 6);
inline std::string to_text(std::string_view text) { return std::string(text); }

/// Joins words and numbers into a message.
template <class... Parts>
std::string message(const Parts&... parts) {
  return (to_text(parts) + ...);
}

/// The first few items with commas between, and how many more there are.
std::string listed(const std::vector<std::string>& items, size_t most = 8);

/// Throws an InputError made of `parts` unless `condition` holds.
template <class... Parts>
void require(bool condition, const Parts&... parts) {
  if (!condition) throw InputError(message(parts...));
}

}  // namespace bornscope
