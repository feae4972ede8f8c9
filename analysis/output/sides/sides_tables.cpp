#include "output/sides/sides_tables.hpp"

#include "output/shared/columns.hpp"
#include "output/timing/timings.hpp"
#include "output/workloads/expectations.hpp"

namespace clipcount::analysis {
namespace {

using ValueAt = std::function<double(std::size_t size, std::size_t algorithm)>;

// A row for each number of sides, and a column for each algorithm.
Table table_by_sides(Table table, const std::vector<std::size_t>& sides, const Strings& names,
                     const ValueAt& value_at) {
  table.columns = {number_column("sides")};
  for (const std::string& name : names) table.columns.push_back(number_column(name));
  for (std::size_t size = 0; size < sides.size(); ++size) {
    Row& row = table.rows.emplace_back(Row{std::to_string(sides[size])});
    for (std::size_t i = 0; i < names.size(); ++i)
      row.emplace_back(fmt::format("{:.1f}", value_at(size, i))).value = value_at(size, i);
  }
  return table;
}

// Such as "The cheapest is A at 3 and 4 sides, and B at 8 to 256 sides."
std::string leaders_in_words(const Table& table, std::string_view superlative) {
  std::vector<std::pair<std::string, Strings>> stretches;
  for (const Row& row : table.rows) {
    const Cell& least = *std::ranges::min_element(row.begin() + 1, row.end(), {}, &Cell::value);
    Strings leaders;  // more than one, if they show the same figure
    for (std::size_t i = 1; i < row.size(); ++i) {
      if (row[i].text == least.text) leaders.push_back(table.columns[i].title);
    }
    const std::string name = joined(leaders, " or ");
    if (stretches.empty() || stretches.back().first != name) stretches.emplace_back(name, Strings());
    stretches.back().second.push_back(row.front().text);
  }
  const auto in_words = [](const std::pair<std::string, Strings>& stretch) {
    const auto& [name, sides] = stretch;
    return fmt::format("{} at {} sides", name,
                       sides.size() > 2 ? sides.front() + " to " + sides.back() : listed(sides));
  };
  return fmt::format("Of these sizes, the {} is {}.", superlative, listed(texts_of(stretches, in_words)));
}

std::string source_in_words(const Workload& workload) {
  const std::string whole = description_of(workload);
  return workload.problem->takes_vertices ? whole.substr(0, whole.rfind(", window ")) : whole;
}

// The window, or the polygon that is clipped.
std::string what_has_sides(const Workload& workload) { return workload.problem->takes_polygon ? "polygon" : "window"; }

std::string what_the_sizes_are(const Workload& workload) {
  return workload.problem->takes_polygon
             ? "The vertices of a polygon are joined in order round their mean, so it is simple and often concave."
             : "Each window is a regular polygon whose edges touch the unit circle, so 4 sides give the square "
               "-1,-1,1,1.";
}

template <class Result, class DocumentOf>
Json json_by_sides(const BySides<Result>& all, DocumentOf document_of) {
  Json json{{"overtakings", Json::array()}};
  for (std::size_t size = 0; size < all.sides.size(); ++size)
    json["by_sides"].emplace_back(document_of(all.results[size]).json)["sides"] = all.sides[size];
  for (const auto& [algorithm, rival, behind_at, ahead_at] : all.overtakings)
    json["overtakings"].push_back(
        {{"algorithm", algorithm->name}, {"rival", rival->name}, {"behind_at", behind_at}, {"sides", ahead_at}});
  return json;
}

Table counts_by_sides_table(const BySides<Workload>& means, const Convention& convention) {
  Table table{.id = "counts-by-sides",
              .title = "Mean counts",
              .columns = {number_column("sides"), label_column("algorithm")},
              .is_detail = true,
              .key_columns = 2};
  add_count_columns(table, convention);
  for (std::size_t size = 0; size < means.sides.size(); ++size) {
    for (const Expectation& each : means.results[size].expectations) {
      Row& row = table.rows.emplace_back(Row{std::to_string(means.sides[size]), each.algorithm->name});
      for (const auto& [name, kinds] : convention.columns)
        row.emplace_back(fmt::format("{:.2f}", each.mean_of(sum_of_kinds(kinds)).value));
    }
  }
  return table;
}

Strings notes_on_sampling(const BySides<Workload>& means, const WorkloadCostModel& costs) {
  const Workload &first = means.results.front(), &last = means.results.back();
  if (std::holds_alternative<Workload::File>(first.source)) return notes_on(first);
  double error = 0;
  for (const Workload& workload : means.results) {
    for (const Expectation& each : workload.expectations) {
      if (const Expectation::Mean cost = each.mean_of(costs); cost.value > 0)
        error = std::max(error, cost.error / cost.value);
    }
  }
  const unsigned most = first.sampling.samples, fewest = last.sampling.samples;
  return {
      fmt::format("The means are sampled, on the same {} for all the algorithms, with seed {}{}. Each is "
                  "right to {:.0f}% at 95% confidence, so more samples may change the order of two that are close.",
                  counted_noun(most, first.problem->subject.words.noun), first.sampling.seed,
                  most == fewest ? "" : fmt::format("; the largest {} gets {}", what_has_sides(first), fewest),
                  std::ceil(100 * error))};
}

}  // namespace

Table costs_by_sides_table(const BySides<Workload>& means, const WorkloadCostModel& costs, const Strings& names) {
  return table_by_sides({.id = "costs-by-sides",
                         .title = "Mean cost against the sides of the " + what_has_sides(means.results.front()) + ": " +
                                  source_in_words(means.results.front()),
                         .notes = notes_on_sampling(means, costs)},
                        means.sides, names, [&](std::size_t size, std::size_t i) {
                          return means.results[size].expectations[i].mean_of(costs).value;
                        });
}

Table times_by_sides_table(const BySides<WorkloadTimings>& times, const Strings& names) {
  const WorkloadTimings& first = times.results.front();
  return table_by_sides(
      {.id = "times-by-sides",
       .title = "Time on double against the sides of the " + what_has_sides(first.workload) + ": " +
                source_in_words(first.workload),
       .notes =
           {fmt::format("Nanoseconds a {0}: the median of {1} passes, each over {2}{3} {0}s.",
                        first.workload.problem->subject.words.noun, first.workload.sampling.repeats,
                        times.results.back().segments == first.segments ? "" : "up to ", first.segments),
            what_the_sizes_are(first.workload),
            "One algorithm is taken to be ahead of another only where their times differ by more than their spreads."}},
      times.sides, names,
      [&](std::size_t size, std::size_t i) { return times.results[size].entries[i].timing.nanoseconds; });
}

Strings overtakings_in_words(const std::vector<Overtaking>& overtakings, const Algorithms& algorithms,
                             const Strings& names) {
  const auto name_of_one = [&](const Algorithm* algorithm) {
    return names[static_cast<std::size_t>(std::ranges::find(algorithms, algorithm) - algorithms.begin())];
  };
  Strings sentences;
  for (const Algorithm* overtaker : algorithms) {
    Strings clauses;
    for (const auto& [algorithm, rival, behind_at, ahead_at] : overtakings) {
      if (algorithm != overtaker) continue;
      clauses.push_back(ahead_at == behind_at + 1
                            ? fmt::format("{} at {} sides", name_of_one(rival), ahead_at)
                            : fmt::format("{} between {} and {} sides", name_of_one(rival), behind_at, ahead_at));
    }
    if (!clauses.empty()) sentences.push_back(fmt::format("{} overtakes {}.", name_of_one(overtaker), listed(clauses)));
  }
  if (sentences.empty() && algorithms.size() > 1) sentences.emplace_back("No algorithm clearly overtakes another.");
  return sentences;
}

Json json_cost_curves(const BySides<Workload>& means, const WorkloadCostModel& costs, const Strings& names) {
  Json json{{"sides", means.sides}};
  for (std::size_t i = 0; i < names.size(); ++i) {
    Json& curve = json["curves"].emplace_back(Json{{"name", names[i]}});
    for (const Workload& workload : means.results)
      curve["costs"].push_back(without_noise(workload.expectations[i].mean_of(costs).value));
  }
  return json;
}

Document by_sides_document(const BySides<Workload>& means, const Pricing& pricing) {
  const auto document_of = [&](const Workload& workload) { return workload_document(workload, pricing); };
  const WorkloadCostModel& costs = pricing.costs.model;
  const Strings names = names_of(means.algorithms);
  Document document = means.sides.size() == 1 ? document_of(means.results.front()) : Document();
  document.json.update(json_by_sides(means, document_of));
  if (means.sides.size() == 1) return document;

  Table total = costs_by_sides_table(means, costs, names);
  total.notes.insert(total.notes.begin(),
                     {cost_note(*pricing.convention, pricing.costs, true), what_the_sizes_are(means.results.front())});
  total.add_notes(all_caveats_of(means.algorithms));
  const Table for_each_segment = table_by_sides(
      {.id = "segment-costs-by-sides",
       .title = "The same without the work that depends on the window alone",
       .notes =
           {"That work, such as forming each edge, is needed only once if many segments are clipped to one window."}},
      means.sides, names, [&](std::size_t size, std::size_t i) {
        const Expectation& each = means.results[size].expectations[i];
        return each.mean_of(costs).value - (each.shared ? each.shared_mean_of(costs) : 0);
      });
  document.tables = {total, counts_by_sides_table(means, *pricing.convention)};
  if (means.results.front().problem->shared_work) document.tables.insert(document.tables.begin() + 1, for_each_segment);
  document.json.update({{"convention", pricing.convention->name},
                        {"cost_model", pricing.costs.name},
                        {"costs_by_sides", json_cost_curves(means, costs, names)}});
  document.answer = overtakings_in_words(means.overtakings, means.algorithms, names);
  if (names.size() > 1) document.answer.insert(document.answer.begin(), leaders_in_words(total, "cheapest"));
  return document;
}

Document by_sides_document(const BySides<WorkloadTimings>& times) {
  const auto document_of = [](const WorkloadTimings& timings) { return timings_document(timings); };
  Document document = times.sides.size() == 1 ? document_of(times.results.front()) : Document();
  document.json.update(json_by_sides(times, document_of));
  if (times.sides.size() == 1) return document;

  const Strings names = names_of(times.algorithms);
  Table medians = times_by_sides_table(times, names);
  for (const WorkloadTimings& timings : times.results) medians.add_new_notes(notes_on_each_algorithm(timings));
  const Table spreads = table_by_sides(
      {.id = "spreads-by-sides", .title = "The interquartile ranges of those times", .is_detail = true}, times.sides,
      names, [&](std::size_t size, std::size_t i) { return times.results[size].entries[i].timing.spread; });
  document.tables = {medians, spreads};
  document.answer = overtakings_in_words(times.overtakings, times.algorithms, names);
  if (names.size() > 1) document.answer.insert(document.answer.begin(), leaders_in_words(medians, "fastest"));
  return document;
}

}  // namespace clipcount::analysis
