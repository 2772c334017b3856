#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "numerics/error.h"
#include "numerics/types.h"

namespace bornscope {

/// A fault in a formula, with the characters [position, position + length) to blame.
class ExpressionError : public InputError {
 public:
  ExpressionError(const std::string& what, int position, int length)
      : InputError(what), position(position), length(length) {}

  int position;
  int length;
};

/// A real function of x, y and the polar coordinates r, phi, read with mathematical precedence:
/// -x^2 is -(x^2), 2^3^2 is 2^9, and 2x is 2*x. A comparison is 1 where it holds and 0 elsewhere.
class Expression {
 public:
  /// Throws an ExpressionError if `text` is not a formula.
  explicit Expression(std::string_view text);

  double operator()(const Point& point) const;

  /// One step of a stack machine. Exactly one of the three functions is set, or none for a number.
  struct Instruction {
    double number = 0;
    double (*variable)(const Point&) = nullptr;
    double (*unary)(double) = nullptr;
    double (*binary)(double, double) = nullptr;
  };

 private:
  std::vector<Instruction> program_;
};

}  // namespace bornscope
