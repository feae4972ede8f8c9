#include "recording/fault_places.hpp"

#include <map>
#include <regex>
#include <set>

#include "base/source_text.hpp"

namespace clipcount::analysis {
namespace {

// A loop that counts or goes through a list is less likely to be endless than any other.
struct Loop {
  bool is_counted = false;
  Place head;

  friend auto operator<=>(const Loop&, const Loop&) = default;
};

// The loops whose heads are on this line or are indented less than all that lies between, the innermost first.
std::vector<Loop> loops_around(const Place& place, const Strings& lines) {
  static const std::regex head(R"(^(\w+: *)?(while|do|for)\b)"), counted(R"(for\b *(?! |\([^;]*; *;))"),
      no_statement(R"(^([{#*]|//|/\*|\w+:$|$))");
  constexpr std::size_t enough_to_tell = 100;
  std::vector<Loop> loops;
  std::size_t least_indent = std::string::npos;
  for (std::size_t line = std::min(place.line, lines.size()); line > 0 && least_indent > 0; --line) {
    const std::string text(trimmed(lines[line - 1]).substr(0, enough_to_tell));
    const std::size_t indent = lines[line - 1].find_first_not_of(' ');
    if (indent >= least_indent || std::regex_search(text, no_statement)) continue;
    least_indent = text.starts_with('}') ? indent + 1 : indent;  // `} while (...)` is a part of its `do`
    if (std::regex_search(text, head))
      loops.push_back({std::regex_search(text, counted, std::regex_constants::match_continuous), {place.file, line}});
  }
  return loops;
}

bool is_infinite_or_nan(const std::string& value) { return value.ends_with("inf") || value.ends_with("nan"); }

// The outermost call that is not always at one line is in the function that has the loop.
std::string first_line_that_varies(const std::vector<Strings>& moments) {
  std::set<Place> lines;
  for (std::size_t depth = 0; lines.size() < 2; ++depth) {
    std::set<Place> deeper;
    for (const Strings& calls : moments) {
      const std::optional<Place> place =
          depth < calls.size() ? place_in(calls[calls.size() - 1 - depth]) : std::nullopt;
      if (place) deeper.insert(*place);
    }
    if (deeper.empty()) break;
    lines = deeper;
  }
  return lines.empty() ? "" : lines.begin()->text();
}

}  // namespace

std::string place_of_loop(const std::vector<Strings>& moments) {
  std::map<std::string, Strings> sources;
  std::optional<std::vector<Loop>> around_all;
  for (const Strings& calls : std::set(moments.begin(), moments.end())) {
    std::vector<Loop> around;
    for (const std::string& call : calls) {
      const std::optional<Place> place = place_in(call);
      if (!place) continue;
      if (!sources.contains(place->file)) sources[place->file] = lines_of_source(place->file);
      std::ranges::copy(loops_around(*place, sources[place->file]), std::back_inserter(around));
    }
    if (!around_all) around_all = around;
    std::erase_if(*around_all, [&](const Loop& loop) { return std::ranges::count(around, loop) == 0; });
  }
  if (around_all && !around_all->empty()) return std::ranges::min(*around_all, {}, &Loop::is_counted).head.text();
  return first_line_that_varies(moments);  // it loops by a goto or by calling itself, or is not indented
}

std::string place_of_loop(const TracedRun& run) {
  std::vector<Strings> moments;
  for (const TracedStep& step : std::span(run.steps).subspan(run.steps.size() / 2)) {
    if (!step.place.empty()) moments.push_back(step.calls());
  }
  return place_of_loop(moments);
}

// The steps are read backwards, from the result to each operand that was not finite.
std::string place_of_first_special(const TracedRun& run) {
  std::set<std::size_t> wanted(run.result.begin(), run.result.end());
  std::string place;
  for (std::size_t index = run.steps.size(); index-- > 0;) {
    const TracedStep& step = run.steps[index];
    if (!step.result_formula || !wanted.contains(*step.result_formula) || !is_infinite_or_nan(step.result)) continue;
    place = step.place;
    wanted = {step.operand_formulas.begin(), step.operand_formulas.end()};
  }
  return place;
}

}  // namespace clipcount::analysis
