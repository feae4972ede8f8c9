#include "output/recounts/timing_tables.hpp"

#include <cmath>
#include <fmt/format.h>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

struct PaperTable {
  std::string_view title;
  std::string_view setting;
  std::string_view machine;
  std::string_view remark;
};

// In the order of timing_table_names.
constexpr std::array<PaperTable, timing_table_names.size()> paper_tables{{
    {"The optimal-tree paper's Table 1", "in 2-D, on a Sun", "a Sun 3/160",
     "The paper's text gives other averages than this table: 20, 30, 31, 58 and 67%."},
    {"The optimal-tree paper's Table 2", "in 2-D, on a DECstation", "a DECstation 5000/200", ""},
    {"The optimal-tree paper's Table 3", "in 3-D, on a Sun", "a Sun 3/160", ""},
    {"The optimal-tree paper's Table 4", "in 3-D, on a DECstation", "a DECstation 5000/200",
     "The transcription has 4% for liang-barsky-frustum at 5000; its times give -4%."},
    {"Liang and Barsky's Table I", "in 2-D, 3-D and 4-D", "a VAX-11/780",
     "The paper does not say how its segments were drawn, so these are the optimal-tree paper's spaces."},
}};

std::string note_on_data(const ClipProblem& problem) {
  constexpr int hither = TimingTable::hither, yon = TimingTable::yon;
  if (problem.dimension() == 2)
    return fmt::format("In the plane both ends are uniform in a square of that side, around a window of {}.",
                       FourSpaces::window_side);
  if (problem.dimension() > 3)
    return fmt::format("In 4-D those segments are in homogeneous coordinates, with hither {} and yon {}.", hither, yon);
  if (problem.bound_count() == 0) return "In 3-D both ends are uniform in a cube of that side, centred on the eye.";
  return fmt::format(
      "Both ends are uniform in a cube of that side, which we centre on the eye. Hither is {} and yon {}.", hither,
      yon);
}

Strings notes_on_timing_table(const TimingTable& recounted, const PaperTable& paper) {
  Strings notes{fmt::format("Printed: time on {}, as transcribed. Counted: mean cost under the cost model {}.",
                            paper.machine, recounted.cost_model)};
  const bool is_measured = recounted.rows.front().by_space.front().measured.has_value();
  if (is_measured) notes.emplace_back("Measured: time on this machine, on double.");
  notes.emplace_back(
      "A time belongs to its machine and its code, so nothing here is marked as a match or a difference.");
  for (const TimingTable::Row& row : recounted.rows) {
    if (!row.by_space.front().counted.gain) notes.push_back(note_on_data(row.algorithm->problem()));
  }
  if (!std::ranges::all_of(recounted.rows,
                           [](const TimingTable::Row& row) { return has_cases(row.algorithm->problem()); })) {
    notes.push_back(
        fmt::format("A volume's counts are sampled: {} segments, seed {}. The JSON has each cost's 95% interval.",
                    recounted.sampling.samples, recounted.sampling.seed));
  }
  if (is_measured && std::ranges::count(recounted.rows, "optimal-tree-frustum",
                                        [](const TimingTable::Row& row) { return row.algorithm->name; }) > 0) {
    notes.emplace_back(
        "optimal-tree-frustum is written to be counted, and not to be fast. Much of its time goes on work that is not "
        "counted.");
  }
  if (!paper.remark.empty()) notes.emplace_back(paper.remark);
  return notes;
}

Json json_amount(const std::optional<TimingTable::Amount>& amount, const char* unit) {
  if (!amount) return {};
  return {{unit, without_noise(amount->value)}, {"gain", amount->gain ? Json(without_noise(*amount->gain)) : Json()}};
}

// No row for Cohen-Sutherland itself, or for times that were not measured.
template <class Amount>
void add_gains(Table& table, const TimingTable::Row& row, const char* source, Amount TimingTable::InSpace::* member) {
  Row cells{row.algorithm->label_or_name(), source};
  for (const TimingTable::InSpace& figures : row.by_space) {
    const std::optional<TimingTable::Amount> amount = figures.*member;
    cells.emplace_back(amount && amount->gain ? fmt::format("{}%", std::lround(*amount->gain)) : "");
  }
  if (!cells.back().text.empty()) table.rows.push_back(cells);
}

}  // namespace

Document timing_table_document(const TimingTable& recounted) {
  const PaperTable& paper = paper_tables.at(
      static_cast<std::size_t>(std::ranges::find(timing_table_names, recounted.name) - timing_table_names.begin()));
  Table table{.id = "improvements",
              .title = fmt::format("{}: improvement over Cohen-Sutherland {}", paper.title, paper.setting),
              .columns = {label_column("algorithm"), label_column("source")},
              .notes = notes_on_timing_table(recounted, paper)};
  const Strings headings = FourSpaces::headings();
  for (const std::string& heading : headings) table.columns.push_back(number_column(heading, "side of the space"));

  Json json{{"table", recounted.name}, {"cost_model", recounted.cost_model}, {"notes", table.notes}};
  for (const TimingTable::Row& row : recounted.rows) {
    add_gains(table, row, "printed", &TimingTable::InSpace::printed);
    add_gains(table, row, "counted", &TimingTable::InSpace::counted);
    add_gains(table, row, "measured", &TimingTable::InSpace::measured);
    Json& entry = json["rows"].emplace_back(Json{{"algorithm", row.algorithm->name}});
    for (std::size_t space = 0; space < headings.size(); ++space) {
      const auto& [printed, counted, error, measured] = row.by_space[space];
      entry[headings[space]] = {{"printed", json_amount(printed, "seconds")},
                                {"counted", json_amount(counted, "cost")},
                                {"measured", json_amount(measured, "nanoseconds")}};
      entry[headings[space]]["counted"]["error"] = std::ceil(error * 1e6) / 1e6;
    }
  }
  return {{table}, json};
}

}  // namespace clipcount::analysis
