#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace bornscope {

/// The caller asked for something invalid or beyond a limit. The message names cause and remedy.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The input was valid, but the computation could not deliver: no convergence, or overflow.
class ComputationError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A doubt about a result that was delivered all the same.
struct Warning {
  std::string code;  ///< Stable and in kebab case, for programs.
  std::string message;
};

/// A number as a message shows it, with up to `digits` significant digits.
std::string to_text(double number, int digits = 6);
inline std::string to_text(std::string_view text) { return std::string(text); }

/// Joins words and numbers into a message.
template <class... Parts>
std::string message(const Parts&... parts) {
  return (to_text(parts) + ...);
}

/// Throws an InputError made of `parts` unless `condition` holds.
template <class... Parts>
void require(bool condition, const Parts&... parts) {
  if (!condition) throw InputError(message(parts...));
}

}  // namespace bornscope
