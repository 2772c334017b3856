#include "numerics/expression.h"

#include <gtest/gtest.h>

#include <random>

namespace bornscope {
namespace {

double at_three_four(const std::string& text) { return Expression(text)({3, 4}); }

int fault_position(const std::string& text) {
  try {
    at_three_four(text);
  } catch (const ExpressionError& error) {
    return error.position;
  }
  return -1;
}

TEST(Expression, FollowsMathematicalPrecedence) {
  const std::pair<const char*, double> cases[] = {
      {"x^2+y^2", 25},
      {"-x^2", -9},
      {"2^3^2", 512},
      {"2^-1", 0.5},
      {"x - y - 1", -2},
      {"24/x/y", 2},
      {"2x + 3(y)", 18},
      {"x**2", 9},
      {"1e1 - .5", 9.5},
      {"r", 5},
      {"x + 2 > y", 1},
      {"(x >= y) + 1", 1},
      {"0x", 0},
      {"max(x, y) cos(pi)", -4},
      {"phi - atan2(y, x)", 0},
      {"erf(1)", 0.8427007929497149},
      {"2 log(e)", 2},
  };
  for (const auto& [text, value] : cases) EXPECT_DOUBLE_EQ(at_three_four(text), value) << text;
}

TEST(Expression, PointsAtTheFault) {
  EXPECT_EQ(fault_position(""), 0);
  EXPECT_EQ(fault_position("1 + sine(x)"), 4);
  EXPECT_EQ(fault_position("(x + 1"), 6);
  EXPECT_EQ(fault_position("x + 1)"), 5);
  EXPECT_EQ(fault_position("min(x)"), 5);
  EXPECT_EQ(fault_position("x; y"), 1);
  EXPECT_EQ(fault_position("0 < x < 1"), 6);
  EXPECT_GE(fault_position(std::string(1000, '(')), 0);
}

TEST(Expression, HasRoomForTheDeepestFormula) {
  std::string text;
  for (int level = 0; level < 39; ++level) text += "max(1, 0 < 1 + 1 * ";
  EXPECT_EQ(at_three_four(text + "1" + std::string(39, ')')), 1);
}

TEST(Expression, AnyTextIsAFormulaOrAFaultWithinIt) {
  std::mt19937 random(1);
  const char* tokens[] = {"x", "1", ".", "e",   "(", ")", "+", "-",
                          "*", "^", ",", "min", " ", "<", "é"};
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text;
    for (unsigned count = random() % 9; count > 0; --count) text += tokens[random() % 15];
    EXPECT_LE(fault_position(text), static_cast<int>(text.size())) << text;
  }
}

}  // namespace
}  // namespace bornscope
