#pragma once

#include <memory>
#include <utility>

namespace bornscope {

/// A long computation cut into short steps, so that a host with one thread can show progress and
/// give up between any two of them. Constructors validate; the work happens in `advance`.
template <class Result>
class Task {
 public:
  virtual ~Task() = default;

  /// Does the next piece of work, and returns whether any remains.
  virtual bool advance() = 0;

  /// The share of the work that is done, from 0 to 1.
  [[nodiscard]] virtual double progress() const = 0;

  /// To be called once, after `advance` has returned false.
  [[nodiscard]] virtual Result take_result() = 0;

  /// Runs to the end in one go.
  [[nodiscard]] Result finish() {
    while (advance()) {
    }
    return take_result();
  }
};

/// The same work as `first`, with `convert` applied to its result.
template <class First, class Convert>
auto then(std::unique_ptr<First> first, Convert convert) {
  using Result = decltype(convert(first->take_result()));
  struct Chained final : Task<Result> {
    Chained(std::unique_ptr<First> first, Convert convert)
        : first(std::move(first)), convert(std::move(convert)) {}
    bool advance() override { return first->advance(); }
    [[nodiscard]] double progress() const override { return first->progress(); }
    Result take_result() override { return convert(first->take_result()); }

    std::unique_ptr<First> first;
    Convert convert;
  };
  return std::unique_ptr<Task<Result>>(new Chained(std::move(first), std::move(convert)));
}

}  // namespace bornscope
