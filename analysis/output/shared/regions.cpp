#include "output/shared/regions.hpp"

#include <cctype>
#include <map>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

std::string side_named(char letter) {
  static const std::map<char, std::string> sides{{'L', "left"}, {'R', "right"}, {'B', "bottom"}, {'T', "top"}};
  return sides.contains(letter) ? sides.at(letter) : "";
}

template <class InWords>
std::string each_alternative(std::string_view codes, std::string_view between, InWords in_words) {
  Strings alternatives = split(codes, " or ");
  for (std::string& code : alternatives) code = in_words(code);
  return joined(alternatives, between);
}

}  // namespace

std::string region_in_words(std::string_view code) {
  return each_alternative(code, " or ", [](const std::string& one) {
    if (one.size() != 2) return one;
    return one == "CM" ? "window" : std::string(trimmed(side_named(one[1]) + " " + side_named(one[0])));
  });
}

std::string outcome_in_words(std::string_view code) {
  if (code.empty() || std::islower(static_cast<unsigned char>(code.front())) != 0) return std::string(code);
  return "cut " + each_alternative(code, " or ", [](const std::string& one) {
           Strings cuts;
           for (std::size_t at = 0; at < one.size(); at += one[at] == '[' ? 4 : 1) {
             cuts.push_back(one[at] == '[' ? region_in_words(one.substr(at + 1, 2)) + " corner" : side_named(one[at]));
           }
           return joined(cuts, " & ");
         });
}

std::string geometry_in_words(std::string_view codes) {
  return each_alternative(codes, "; or ", [](const std::string& one) {
    const std::size_t opening = one.find(" (");
    const std::string place = one.substr(0, opening), outcome = one.substr(opening + 2, one.rfind(')') - opening - 2);
    const Strings regions = split(place, " to ");
    return (regions.size() == 2 ? region_in_words(regions[0]) + " to " + region_in_words(regions[1])
                                : "heading " + place) +
           ", " + outcome_in_words(outcome);
  });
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
  Table table{.title = std::move(title),
              .columns = {label_column("P1 in")},
              .notes = std::move(notes),
              .audience = Column::For::readers,
              .is_detail = true};
  for (std::size_t i = 0; i < words.size(); ++i) {
    table.columns.push_back({region_in_words(region_names()[i]), Column::Holds::label, "P2 in"});
    append(table.rows.emplace_back(Row{region_in_words(region_names()[i])}), words[i]);
  }
  return table;
}

}  // namespace clipcount::analysis
