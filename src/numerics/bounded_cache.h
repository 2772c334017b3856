#pragma once

#include <algorithm>
#include <cstddef>
#include <list>
#include <memory>
#include <mutex>

namespace bornscope {

/// Keeps the most recently used values while they fit a budget. The newest always stays.
template <class Key, class Value>
class BoundedCache {
 public:
  explicit BoundedCache(std::size_t budget_bytes) : budget_(budget_bytes) {}

  /// Null if the key is absent.
  std::shared_ptr<const Value> find(const Key& key) {
    const std::lock_guard lock(mutex_);
    const auto found = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const Entry& entry) { return entry.key == key; });
    if (found == entries_.end()) return nullptr;
    entries_.splice(entries_.begin(), entries_, found);
    return found->value;
  }

  /// Drops old values until `bytes` more would fit. Call it before building a large value.
  void make_room(std::size_t bytes) {
    const std::lock_guard lock(mutex_);
    while (!entries_.empty() && (used_ + bytes > budget_ || entries_.size() >= kMaxEntries)) {
      used_ -= entries_.back().bytes;
      entries_.pop_back();
    }
  }

  void insert(const Key& key, std::shared_ptr<const Value> value, std::size_t bytes) {
    make_room(bytes);
    const std::lock_guard lock(mutex_);
    entries_.push_front({key, std::move(value), bytes});
    used_ += bytes;
  }

 private:
  struct Entry {
    Key key;
    std::shared_ptr<const Value> value;
    std::size_t bytes;
  };

  static constexpr std::size_t kMaxEntries = 16;

  std::mutex mutex_;
  std::list<Entry> entries_;
  std::size_t budget_;
  std::size_t used_ = 0;
};

}  // namespace bornscope
