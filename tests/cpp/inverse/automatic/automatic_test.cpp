#include "inverse/automatic/automatic.h"

#include <gtest/gtest.h>

#include "inverse/data.h"

namespace bornscope {
namespace {

TEST(Automatic, LeavesTheWrongMinimumOfADenseDiscAndShowsEachBetterPicture) {
  const Scene disc{{Disc{{0.1, 0}, 0.6, 2}}};
  FarField field = full_data(disc, {7, 24, 24});
  add_noise(field, 0.01, 1);
  const NewtonResult plain = NewtonReconstruction({field}, {.grid = 32, .real = true}).finish();
  EXPECT_GT(relative_error(plain.contrast, disc), 0.7);
  EXPECT_FALSE(plain.warnings.empty());

  AutomaticReconstruction task({field}, {.grid = 32});
  size_t seen = 0;
  double progress = 0;
  double last_error = 0;
  for (bool remains = true; remains;) {
    remains = task.advance();
    EXPECT_GE(task.progress(), std::exchange(progress, task.progress()));
    if (std::exchange(seen, task.pictures()) < task.pictures())
      last_error = relative_error(task.picture(), disc);
  }
  const AutomaticResult result = task.take_result();
  EXPECT_LT(relative_error(result.contrast(), disc), 0.3);
  EXPECT_EQ(relative_error(result.contrast(), disc), last_error);
  EXPECT_TRUE(result.options.real);
  EXPECT_TRUE(result.warnings().empty());
}

TEST(Automatic, InvertsIncompleteBornDataDirectly) {
  const Scene disc{{Disc{{0.1, 0}, 0.5, 1}}};
  const FarField field = Simulation(disc, {.antennas = {6, 32, 16, 4, 4}}).finish().field;
  const AutomaticResult result = AutomaticReconstruction({field}, {.grid = 32}).finish();
  EXPECT_FALSE(result.newton);
  EXPECT_LT(relative_error(result.contrast(), disc), 0.4);
  EXPECT_TRUE(result.warnings().empty());
}

}  // namespace
}  // namespace bornscope
