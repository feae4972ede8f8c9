#include "catalogue/entries.hpp"
#include "studies/timing/stopwatch.hpp"

namespace clipcount::analysis {

Timer native_timer(std::string_view name, const ClipProblem& problem, double tolerance) {
  Timer timer;
  const auto choose = [&]<class Entry>(Entry /*entry*/, auto clip) {
    if (Entry::about.name != name || !problem.has_key_of(Entry::Definition::signature)) return;
    if constexpr (Entry::about.approximate) {
      const auto within_tolerance = [=](const auto& segment, const auto& window) {
        return clip(segment, window, tolerance);
      };
      timer = [=](const TimedBatch& batch) { return timed_pass<typename Entry::Definition>(within_tolerance, batch); };
    } else {
      timer = [=](const TimedBatch& batch) { return timed_pass<typename Entry::Definition>(clip, batch); };
    }
  };
  for_each_entry(choose);
  for_each_rectangle_form(choose);
  for_each_volume_form(choose);
  return timer;
}

}  // namespace clipcount::analysis
