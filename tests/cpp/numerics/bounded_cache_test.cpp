#include "numerics/bounded_cache.h"

#include <gtest/gtest.h>

namespace bornscope {
namespace {

TEST(BoundedCache, DropsTheLeastRecentlyUsedAndAlwaysKeepsTheNewest) {
  BoundedCache<int, int> cache(100);
  cache.insert(1, std::make_shared<int>(10), 40);
  cache.insert(2, std::make_shared<int>(20), 40);
  EXPECT_EQ(*cache.find(1), 10);
  cache.insert(3, std::make_shared<int>(30), 40);
  EXPECT_FALSE(cache.find(2));
  EXPECT_TRUE(cache.find(1));
  cache.insert(4, std::make_shared<int>(40), 500);
  EXPECT_TRUE(cache.find(4));
  EXPECT_FALSE(cache.find(1) || cache.find(3));
}

}  // namespace
}  // namespace bornscope
