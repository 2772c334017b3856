#pragma once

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

}  // namespace bornscope
