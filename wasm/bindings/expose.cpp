#include "expose.h"

#include <emscripten/emscripten.h>
#include <emscripten/heap.h>
#include <malloc.h>

#include <new>

#include "convert.h"
#include "numerics/error.h"
#include "numerics/expression.h"

namespace bornscope::bindings {
namespace {

val failure(const std::string& kind, const std::string& text, const val& details = val::object()) {
  return object(
      {{"error", object({{"kind", val(kind)}, {"message", val(text)}, {"details", details}})}});
}

/// Works for about `milliseconds`, and answers with the result or else with the progress.
val work(TaskHandle& task, double milliseconds) {
  return guarded([&] {
    const double deadline = emscripten_get_now() + milliseconds;
    bool remains = true;
    val report = val::undefined();
    do {
      remains = task.advance();
      if (task.report) report = task.report();
    } while (remains && report.isUndefined() && emscripten_get_now() < deadline);
    return object({{"done", val(!remains)},
                   {"fraction", val(remains ? task.progress() : 1.0)},
                   {"report", report},
                   {"result", remains ? val::undefined() : task.result()}});
  });
}

}  // namespace

val guarded(const std::function<val()>& body) {
  try {
    return object({{"value", body()}});
  } catch (const ExpressionError& error) {
    return failure("input", error.what(),
                   object({{"position", val(error.position)}, {"length", val(error.length)}}));
  } catch (const InputError& error) {
    if (error.code.empty()) return failure("input", error.what());
    return failure("input", error.what(),
                   object({{"code", val(error.code)}, {"numbers", to_js(error.numbers)}}));
  } catch (const std::bad_alloc&) {
    return failure("computation",
                   "Out of memory. Lower kappa, the number of directions or the grid.");
  } catch (const std::exception& error) {
    return failure("computation", error.what());
  }
}

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<TaskHandle>("TaskHandle").function("work", &work);
  expose("memoryUsage", [](const val& /*arguments*/) {
    return object({{"heapBytes", val(static_cast<double>(emscripten_get_heap_size()))},
                   {"usedBytes", val(static_cast<double>(mallinfo().uordblks))}});
  });
}

}  // namespace bornscope::bindings
