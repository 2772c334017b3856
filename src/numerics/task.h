#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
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

/// A task whose constructor lists its stages in order, so that the list reads like the algorithm
/// and the counting stays here. A stage's `share` is its part of the work, in any common unit.
template <class Result>
class StagedTask : public Task<Result> {
 public:
  StagedTask() = default;
  StagedTask(const StagedTask&) = delete;  // The stages refer to this very object.
  StagedTask& operator=(const StagedTask&) = delete;

  bool advance() final {
    if (is_done()) return false;
    const std::optional<double> within = stages_.front().work();
    progress_ = (done_ + stages_.front().share * within.value_or(1)) / total_;
    if (within) return true;
    done_ += stages_.front().share;
    stages_.pop_front();
    return !is_done();
  }

  [[nodiscard]] double progress() const final { return is_done() ? 1 : progress_; }
  [[nodiscard]] bool is_done() const { return stages_.empty(); }

 protected:
  /// Does a piece of a stage, and returns how far the stage has come, or nothing once it has ended.
  using Work = std::function<std::optional<double>()>;

  void add_stage(double share, Work work) {
    stages_.push_back({share, std::move(work)});
    total_ += share;
  }

  /// Calls work(0), ..., work(count - 1).
  void add_loop(double share, int count, std::function<void(int)> work) {
    if (count == 0) return;
    add_stage(share, [count, work = std::move(work), next = 0]() mutable {
      work(next++);
      return next < count ? std::optional(1.0 * next / count) : std::nullopt;
    });
  }

  void add_step(const std::function<void()>& work) {
    add_loop(0, 1, [work](int /*index*/) { work(); });
  }

  /// Advances to its end what the member `task` points to by then, if anything.
  template <class Pointer>
  void add_task(double share, Pointer& task) {
    add_stage(share, [&task] {
      return task && task->advance() ? std::optional(task->progress()) : std::nullopt;
    });
  }

  /// Runs the task that `start` makes by then, unless that is null, and hands its result to `take`.
  template <class Start, class Take>
  void add_subtask(double share, Start start, Take take) {
    using Subtask = typename decltype(start())::element_type;
    add_stage(share,
              [start, take, task = std::shared_ptr<Subtask>()]() mutable -> std::optional<double> {
                if (!task) return (task = start()) ? std::optional(0.0) : std::nullopt;
                if (task->advance()) return task->progress();
                take(task->take_result());
                return std::nullopt;
              });
  }

 private:
  struct Stage {
    double share;
    Work work;
  };

  std::deque<Stage> stages_;
  double total_ = 0;
  double done_ = 0;
  double progress_ = 0;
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
