#include "output/suggestions/suggestions.hpp"

#include <fmt/format.h>

#include "base/files.hpp"
#include "output/shared/columns.hpp"

namespace clipcount::analysis {
namespace {

struct ChangedLine {
  std::size_t column = 0;  // of the change's first byte, from 1
  std::string text;
};

ChangedLine changed_line(const Change& change) {
  const std::string source = change.made_in(read_text_file(change.place.file));
  const std::size_t start = source.find_last_of("\r\n", change.offset) + 1;
  return {change.offset - start + 1, source.substr(start, source.find_first_of("\r\n", start) - start)};
}

Table suggestion_record(const Suggestion& suggestion) {
  const auto& [change, verdict] = suggestion;
  return {.id = "suggestion",
          .title = fmt::format("{}: with `{}` for `{}`, it {}", change.place.text(), change.to, change.from,
                               verdict == Verdict::proved ? "is proved" : "passes every test, but is not proved"),
          .columns = {prose_column(fmt::format("line {}", change.place.line)), prose_column("becomes")},
          .rows = {{source_at(change.place.text()), joined(split(trimmed(changed_line(change).text), "\t"), "    ")}},
          .as_records = true,
          .audience = Column::For::readers};
}

std::string why_none_is_proved(const Suggestions& suggestions, const Algorithm& algorithm) {
  switch (suggestions.search) {
    case Suggestions::Search::not_needed: return algorithm.name + " needs no change.";
    case Suggestions::Search::not_users_code: return "Changes are tried only on your own files.";
    case Suggestions::Search::no_failing_input:
      return "No change was tried. A change is tested on exact numbers, and no exact run was found that fails.";
    case Suggestions::Search::out_of_time:
      return fmt::format("None of {} was proved. The search stopped after {} s, with {} left.",
                         counted_noun(suggestions.tried, "small change"), longest_search_for_a_change.count(),
                         suggestions.untried);
    default:
      return fmt::format("None of {} was proved. It may take a change of another kind, or more than one.",
                         counted_noun(suggestions.tried, "small change"));
  }
}

Table suspects_table(const Suggestions& suggestions) {
  Table table{.id = "suspects",
              .title = "Suspects only: lines that every failing path goes through",
              .columns = {label_column("place"), prose_column("source")},
              .notes = {"These are at most ten, and those that the fewest right paths go through come first. Only a "
                        "line that computes with a coordinate is seen, so the fault may be elsewhere."}};
  for (const Place& place : suggestions.suspects)
    table.rows.push_back({short_name_of(place.text()), source_at(place.text())});
  return table;
}

}  // namespace

Document suggestions_document(const Suggestions& suggestions, const Algorithm& algorithm) {
  Document document{{},
                    {{"suggestions", Json::array()},
                     {"changes_tried", suggestions.tried},
                     {"changes_untried", suggestions.untried},
                     {"suspects", texts_of(suggestions.suspects, &Place::text)}}};
  Table all{.id = "suggestions",
            .title = "",
            .columns = {label_column("place"), label_column("from"), label_column("to"), label_column("verdict")},
            .audience = Column::For::csv};
  for (const Suggestion& suggestion : suggestions.best_first) {
    const auto& [change, verdict] = suggestion;
    const auto [column, text] = changed_line(change);
    document.tables.push_back(suggestion_record(suggestion));
    all.rows.push_back({change.place.text(), change.from, change.to, text_of(verdict)});
    document.json["suggestions"].push_back({{"place", change.place.text()},
                                            {"from", change.from},
                                            {"to", change.to},
                                            {"verdict", text_of(verdict)},
                                            {"column", column},
                                            {"changed_line", text}});
  }
  document.tables.push_back(all);
  if (std::ranges::count(suggestions.best_first, Verdict::proved, &Suggestion::verdict) > 0) {
    document.tables.front().notes = {"The change was made to a copy, and your file is as it was."};
    return document;
  }
  document.tables.push_back({.id = "search",
                             .title = "",
                             .notes = {why_none_is_proved(suggestions, algorithm)},
                             .audience = Column::For::readers});
  if (!suggestions.suspects.empty()) document.tables.push_back(suspects_table(suggestions));
  return document;
}

}  // namespace clipcount::analysis
