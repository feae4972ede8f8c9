#include "output/shared/regions.hpp"

#include <cctype>
#include <map>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

std::string cuts_in_words(const Outcome& outcome) {
  Strings cuts;
  for (const Region& cut : outcome.cuts)
    cuts.push_back(in_words(cut) + (cut.boundaries_beyond() == 2 ? " corner" : ""));
  return joined(cuts, " & ");
}

}  // namespace

std::string in_words(const Region& region) {
  Strings words;
  if (region.row != Region::Row::middle) words.emplace_back(region.row == Region::Row::top ? "top" : "bottom");
  if (region.column != Region::Column::centre)
    words.emplace_back(region.column == Region::Column::left ? "left" : "right");
  return words.empty() ? "window" : joined(words, " ");
}

std::string in_words(const RegionPair& regions) { return in_words(regions.p1) + " to " + in_words(regions.p2); }

std::string in_words(const Outcome& outcome) {
  return outcome.cuts.empty() ? outcome.code() : "cut " + cuts_in_words(outcome);
}

Strings in_words(const std::vector<Outcome>& alternatives) {
  Strings words;
  for (const Outcome& outcome : alternatives)
    words.push_back(words.empty() ? in_words(outcome) : cuts_in_words(outcome));
  return words;
}

Strings key_to_codes() {
  return {"A region is a column (Left, Centre, Right) and a row (Bottom, Middle, Top), so CM is the window.",
          "An outcome names the boundary at which each end is cut, P1's first; a corner is in brackets."};
}

std::string key_to_signs() {
  return "dx and dy are P2 less P1. side(LB) is positive when the corner LB is left of the line. rising and falling "
         "compare the line's direction with the window's two diagonals.";
}

Table region_pair_table(std::string title, const std::vector<Strings>& words, Strings notes) {
  Table table{.id = "region-pairs",
              .title = std::move(title),
              .columns = {label_column("P1 in")},
              .notes = std::move(notes),
              .audience = Column::For::readers,
              .is_detail = true};
  for (std::size_t i = 0; i < words.size(); ++i) {
    table.columns.push_back({in_words(all_regions.at(i)), Column::Holds::label, "P2 in"});
    append(table.rows.emplace_back(Row{in_words(all_regions.at(i))}), words[i]);
  }
  return table;
}

}  // namespace clipcount::analysis
