#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <functional>
#include <memory>

#include "numerics/task.h"

namespace bornscope::bindings {

using emscripten::val;

/// Runs `body` and answers { value } or { error }. No C++ exception crosses into JavaScript.
val guarded(const std::function<val()>& body);

/// Publishes a function that takes one object of named arguments.
template <class Function>
void expose(const char* name, Function /*lambda_without_captures*/) {
  emscripten::function(
      name, +[](const val& arguments) { return guarded([&] { return Function{}(arguments); }); });
}

/// A Task of any result type, as JavaScript drives it.
struct TaskHandle {
  std::function<bool()> advance;
  std::function<double()> progress;
  std::function<val()> result;
  /// Optional: news for the caller since the last slice of work, or undefined.
  std::function<val()> report;
};

/// Wraps a task for the API's `runTask`; `convert` turns its result into a JavaScript value.
template <class AnyTask, class Convert>
val start_task(std::shared_ptr<AnyTask> task, Convert convert,
               const std::function<val()>& report = {}) {
  return val(TaskHandle{
      .advance = [task] { return task->advance(); },
      .progress = [task] { return task->progress(); },
      .result = [task, convert] { return convert(task->take_result()); },
      .report = report,
  });
}

}  // namespace bornscope::bindings
