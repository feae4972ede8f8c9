#include "studies/timing/native_timer.hpp"

#include "catalogue/entries.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

Timer native_timer(std::string_view name, double tolerance) {
  Timer timer;
  for_each_entry([&]<class Entry>(Entry /*entry*/, auto clip) {
    if (Entry::about.name != name) return;
    if constexpr (Entry::about.approximate) {
      const auto within_tolerance = [=](const auto& segment, const auto& window) {
        return clip(segment, window, tolerance);
      };
      timer = [=](const worker::Batch& batch) {
        return worker::timed_pass<Entry::about.problem>(within_tolerance, batch);
      };
    } else if constexpr (!takes_polygons(Entry::about.problem)) {
      timer = [=](const worker::Batch& batch) { return worker::timed_pass<Entry::about.problem>(clip, batch); };
    }
  });
  return timer;
}

}  // namespace clipcount::analysis
