#include "numerics/task.h"

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace bornscope {
namespace {

/// Writes down each piece of its work.
class Logged final : public StagedTask<std::string> {
 public:
  explicit Logged(bool is_nested) {
    add_loop(1, 2, [this](int index) { text_ += std::to_string(index); });
    add_loop(5, 0, [this](int /*index*/) { text_ += "never"; });
    if (!is_nested) return;
    add_step([this] { inner_ = std::make_unique<Logged>(false); });
    add_task(3, inner_);
    add_step([this] { text_ += "(" + inner_->take_result() + ")"; });
  }

  std::string take_result() override { return text_; }

 private:
  std::string text_;
  std::unique_ptr<Logged> inner_;
};

TEST(StagedTask, RunsItsStagesInOrderAndWeighsTheirProgress) {
  Logged task(true);
  std::vector<double> fractions{task.progress()};
  while (task.advance()) fractions.push_back(task.progress());
  EXPECT_EQ(fractions, (std::vector{0.0, 0.125, 0.25, 0.25, 0.625, 1.0}));
  EXPECT_FALSE(task.advance());
  EXPECT_EQ(task.take_result(), "01(01)");
}

}  // namespace
}  // namespace bornscope
