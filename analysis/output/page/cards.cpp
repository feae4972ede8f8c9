#include "output/page/cards.hpp"

#include <fmt/format.h>

#include "output/formats/html.hpp"
#include "output/page/explorer_data.hpp"

namespace clipcount::analysis {
namespace {

// `example` may be null. `details` are folded away, with the commands that replay it.
std::string card(const std::string& verdict, const std::string& statement, const Strings& notes, const Json& example,
                 Strings details) {
  std::string html = fmt::format("<div class=\"card\">{0}<p><span class=\"verdict {1}\">{1}</span> {2}</p>",
                                 example.is_null() ? "" : example_drawing(example), verdict, html_escaped(statement));
  for (const std::string& note : notes) html += "<p class=\"note\">" + html_escaped(note) + "</p>";
  if (!example.is_null()) {
    html += example_button(example);
    std::ranges::copy(example["commands"].get<Strings>(), std::back_inserter(details));
  }
  html += "<details><summary>Details</summary>";
  for (const std::string& line : details) html += "<p><code>" + html_escaped(line) + "</code></p>";
  return html + "</details></div>\n";
}

std::string in_grid(const std::string& cards) {
  return cards.empty() ? "" : "<div class=\"cards\">\n" + cards + "</div>\n";
}

}  // namespace

std::string ledger_cards(const Document& ledger) {
  const Table& table = ledger.tables.front();
  std::string cards;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const Json& line = ledger.json["claims"][i];
    Strings notes{line["source"]};
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      const std::string &title = table.columns[column].title, &text = table.rows[i][column].text;
      if (!text.empty() && title != "source" && title != "claim" && title != "verdict") {
        notes.push_back(title + ": " + text);
      }
    }
    cards += card(line["verdict"], line["statement"], notes, line["counterexample"], line["claims"]);
  }
  std::string notes;
  for (const std::string& note : table.notes) notes += "<p class=\"note\">" + html_escaped(note) + "</p>\n";
  return in_grid(cards) + notes;
}

std::string fault_cards(const Document& league) {
  std::string cards;
  for (const Json& entry : league.json["algorithms"]) {
    for (Json fault : entry["faults"]) {
      fault.update({{"algorithms", Json::array({entry["algorithm"]})},
                    {"convention", entry["convention"]},
                    {"mean", false},
                    {"cost_model", Json()}});
      cards += card("refuted", entry["algorithm"].get<std::string>() + ": " + fault["kind"].get<std::string>(),
                    {"segment: " + joined(fault["segment"], ",")}, fault, {});
    }
  }
  return in_grid(cards);
}

}  // namespace clipcount::analysis
