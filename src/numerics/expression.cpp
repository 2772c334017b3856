#include "numerics/expression.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <span>
#include <utility>

namespace bornscope {
namespace {

using Instruction = Expression::Instruction;
using Binary = double (*)(double, double);

constexpr int kMaxLength = 2000;
constexpr int kMaxNesting = 40;

constexpr std::pair<std::string_view, Instruction> kNames[] = {
    {"x", {.variable = [](const Point& p) { return p.x(); }}},
    {"y", {.variable = [](const Point& p) { return p.y(); }}},
    {"r", {.variable = [](const Point& p) { return p.norm(); }}},
    {"phi", {.variable = [](const Point& p) { return std::atan2(p.y(), p.x()); }}},
    {"pi", {.number = kPi}},
    {"e", {.number = std::numbers::e}},
    {"abs", {.unary = [](double a) { return std::abs(a); }}},
    {"sqrt", {.unary = [](double a) { return std::sqrt(a); }}},
    {"exp", {.unary = [](double a) { return std::exp(a); }}},
    {"log", {.unary = [](double a) { return std::log(a); }}},
    {"ln", {.unary = [](double a) { return std::log(a); }}},
    {"sin", {.unary = [](double a) { return std::sin(a); }}},
    {"cos", {.unary = [](double a) { return std::cos(a); }}},
    {"tan", {.unary = [](double a) { return std::tan(a); }}},
    {"asin", {.unary = [](double a) { return std::asin(a); }}},
    {"acos", {.unary = [](double a) { return std::acos(a); }}},
    {"atan", {.unary = [](double a) { return std::atan(a); }}},
    {"sinh", {.unary = [](double a) { return std::sinh(a); }}},
    {"cosh", {.unary = [](double a) { return std::cosh(a); }}},
    {"tanh", {.unary = [](double a) { return std::tanh(a); }}},
    {"erf", {.unary = [](double a) { return std::erf(a); }}},
    {"floor", {.unary = [](double a) { return std::floor(a); }}},
    {"sign", {.unary = [](double a) { return a == 0 ? 0 : a / std::abs(a); }}},
    {"min", {.binary = [](double a, double b) { return std::min(a, b); }}},
    {"max", {.binary = [](double a, double b) { return std::max(a, b); }}},
    {"atan2", {.binary = [](double a, double b) { return std::atan2(a, b); }}},
    {"hypot", {.binary = [](double a, double b) { return std::hypot(a, b); }}},
};

using Operator = std::pair<std::string_view, Binary>;

constexpr Operator kComparisons[] = {
    {"<=", [](double a, double b) { return a <= b ? 1.0 : 0.0; }},
    {">=", [](double a, double b) { return a >= b ? 1.0 : 0.0; }},
    {"<", [](double a, double b) { return a < b ? 1.0 : 0.0; }},
    {">", [](double a, double b) { return a > b ? 1.0 : 0.0; }},
};

constexpr Operator kSums[] = {{"+", [](double a, double b) { return a + b; }},
                              {"-", [](double a, double b) { return a - b; }}};
constexpr Binary kMultiply = [](double a, double b) { return a * b; };
constexpr Operator kProducts[] = {{"*", kMultiply},
                                  {"/", [](double a, double b) { return a / b; }}};

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Recursive descent, one method to a level of precedence, writing reverse Polish notation.
class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) {}

  std::vector<Instruction> parse() {
    if (text_.size() > kMaxLength) {
      position_ = kMaxLength;
      fail(message("A formula may have ", kMaxLength, " characters. Shorten it"));
    }
    comparison();
    if (peek() == ')') fail("This bracket was never opened");
    if (position_ < static_cast<int>(text_.size())) fail("Expected one of + - * / ^ < >");
    return std::move(program_);
  }

 private:
  [[noreturn]] void fail(const std::string& problem, int length = 1) const {
    throw ExpressionError(message(problem, " (character ", position_ + 1, " of the formula)."),
                          position_, length);
  }

  char peek() {
    while (std::string_view(" \t\r\n").find(text_[position_]) != std::string_view::npos) {
      ++position_;
    }
    return text_[position_];
  }

  bool accept(std::string_view token) {
    peek();
    if (text_.compare(position_, token.size(), token) != 0) return false;
    position_ += static_cast<int>(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) fail(message("Expected \"", token, "\""));
  }

  Binary accept_one_of(std::span<const Operator> operators) {
    for (const auto& [token, operation] : operators) {
      if (accept(token)) return operation;
    }
    return nullptr;
  }

  void comparison() {
    sum();
    if (const Binary compare = accept_one_of(kComparisons)) {
      sum();
      program_.push_back({.binary = compare});
      if (peek() == '<' || peek() == '>') fail("Write a < b < c as (a < b) * (b < c)");
    }
  }

  void sum() {
    product();
    while (const Binary operation = accept_one_of(kSums)) {
      product();
      program_.push_back({.binary = operation});
    }
  }

  void product() {
    signed_power();
    while (const Binary operation =
               peek() == '(' || is_letter(peek()) ? kMultiply : accept_one_of(kProducts)) {
      signed_power();
      program_.push_back({.binary = operation});
    }
  }

  void signed_power() {
    if (++nesting_ > kMaxNesting) fail("The formula is nested too deeply. Simplify it");
    if (accept("-")) {
      signed_power();
      program_.push_back({.unary = [](double a) { return -a; }});
    } else if (accept("+")) {
      signed_power();
    } else {
      operand();
      if (accept("^") || accept("**")) {
        signed_power();
        program_.push_back(
            {.binary = [](double a, double b) { return b == 2 ? a * a : std::pow(a, b); }});
      }
    }
    --nesting_;
  }

  void operand() {
    if (accept("(")) {
      comparison();
      expect(")");
    } else if (is_letter(peek())) {
      name();
    } else if (is_digit(peek()) || (peek() == '.' && is_digit(text_[position_ + 1]))) {
      number();
    } else {
      fail("Expected a number, a name or an opening bracket");
    }
  }

  void number() {
    // Only decimal characters reach strtod, which would read "0x" as hexadecimal.
    const size_t end = text_.find_first_not_of("0123456789.eE+-", position_);
    const std::string digits = text_.substr(position_, end - position_);
    char* rest = nullptr;
    program_.push_back({.number = std::strtod(digits.c_str(), &rest)});
    position_ += static_cast<int>(rest - digits.c_str());
  }

  void name() {
    int length = 0;
    while (is_letter(text_[position_ + length]) || is_digit(text_[position_ + length])) ++length;
    const std::string word = text_.substr(position_, length);
    const auto* entry = std::find_if(std::begin(kNames), std::end(kNames),
                                     [&](const auto& known) { return known.first == word; });
    if (entry == std::end(kNames)) {
      fail(message("\"", word, "\" is not known. Use x, y, r, phi, pi, e or a function like exp"),
           length);
    }
    position_ += length;
    const Instruction& instruction = entry->second;
    if (instruction.unary != nullptr || instruction.binary != nullptr) {
      expect("(");
      comparison();
      if (instruction.binary != nullptr) {
        expect(",");
        comparison();
      }
      expect(")");
    }
    program_.push_back(instruction);
  }

  std::string text_;  // Its terminating zero stops every scan.
  int position_ = 0;
  int nesting_ = 0;
  std::vector<Instruction> program_;
};

}  // namespace

Expression::Expression(std::string_view text) : program_(Parser(text).parse()) {}

double Expression::operator()(const Point& point) const {
  // Each level of nesting leaves at most an argument, a comparison, a sum and a product pending.
  std::array<double, 4 * (kMaxNesting + 1)> stack;
  int top = -1;
  for (const Instruction& step : program_) {
    if (step.binary != nullptr) {
      --top;
      stack[top] = step.binary(stack[top], stack[top + 1]);
    } else if (step.unary != nullptr) {
      stack[top] = step.unary(stack[top]);
    } else {
      stack[++top] = step.variable != nullptr ? step.variable(point) : step.number;
    }
  }
  return stack[0];
}

}  // namespace bornscope
