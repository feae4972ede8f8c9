#include "output/profile/profiles.hpp"

#include <cmath>
#include <fmt/format.h>

#include "base/source_text.hpp"
#include "output/shared/columns.hpp"
#include "output/workloads/expectations.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::array all_waste_kinds{WasteKind::known_answer, WasteKind::unused, WasteKind::repeated};

// JSON holds this text, so it never changes.
std::string name_of(WasteKind kind) {
  constexpr std::array in_order_of_enum{"known answer", "unused", "repeated"};
  return in_order_of_enum.at(static_cast<std::size_t>(kind));
}

constexpr std::string_view what_waste_is =
    "A known answer follows from the comparisons before it. An unused value reaches neither a comparison nor the "
    "result. A repeated one is at hand already. All this is about real numbers: such a test may still guard against "
    "rounding.";

std::string mean_of_line(double mean) { return fmt::format("{:.3f}", mean); }

// The means are not rounded, so that those of the lines add up.
Json json_work(const Profile::Work& work, const Pricing& pricing) {
  Json json;
  const auto add = [&](std::string_view name, const CostModel<Rational>& weights) {
    json["mean"][std::string(name)] = work.mean(weights);
    json["worst"][std::string(name)] = json_number(work.worst(weights));
  };
  for (const Kind kind : all_kinds) add(name_of(kind), sum_of_kinds({kind}));
  add("cost", pricing.costs.model);
  for (const auto& [name, kinds] : pricing.convention->columns)
    json["counts"][std::string(name)] = work.mean(sum_of_kinds(kinds));
  return json;
}

std::vector<Profile::Waste> dearest_first(const Profile& profile, const Pricing& pricing) {
  std::vector<Profile::Waste> waste = profile.waste;
  std::ranges::stable_sort(waste, {}, [&](const Profile::Waste& each) {
    return std::pair(-without_noise(each.work.mean(pricing.costs.model)), place_in(each.place));
  });
  return waste;
}

double cost_of_waste(const Profile& profile, const Pricing& pricing, std::optional<WasteKind> kind = {}) {
  double cost = 0;
  for (const Profile::Waste& waste : profile.waste)
    cost += kind.value_or(waste.kind) == waste.kind ? waste.work.mean(pricing.costs.model) : 0;
  return cost;
}

// An answer of yes or no returns no crossing, so there is nothing to tell apart.
bool returns_crossings(const Profile& profile) { return profile.algorithm->problem().result_count() > 0; }

Json json_profile(const Profile& profile, const Pricing& pricing) {
  Json json{{"algorithm", profile.algorithm->name}};
  json.update(json_work(profile.total, pricing));
  std::map<std::optional<Place>, std::string> in_order;
  for (const auto& [place, work] : profile.by_place) in_order[place_in(place)] = place;
  json["lines"] = json["waste"] = Json::array();
  for (const auto& [key, place] : in_order)
    json["lines"]
        .emplace_back(Json{{"place", json_place(place)}})
        .update(json_work(profile.by_place.at(place), pricing));
  for (const Profile::Waste& waste : dearest_first(profile, pricing)) {
    json["waste"].push_back({{"place", json_place(waste.place)},
                             {"kind", name_of(waste.kind)},
                             {"mean_cost", waste.work.mean(pricing.costs.model)},
                             {"mean", json_work(waste.work, pricing)["mean"]},
                             {"on_every_path", waste.is_on_every_path},
                             {"formulas", waste.formulas},
                             {"first_computed_at", json_place(waste.first_place)}});
  }
  json["known_answers_were_sought"] = profile.has_known_answers_listed;
  const auto [computed, not_returned] = profile.mean_crossings;
  json["crossings"] = {{"computed", without_noise(computed)},
                       {"not_returned", returns_crossings(profile) ? Json(without_noise(not_returned)) : Json()}};
  json["caveats"] = all_caveats_of({profile.algorithm});
  return json;
}

class Listing {
 public:
  explicit Listing(const Pricing& pricing) : pricing_(pricing) {}

  // The lines that have work, with those around and between them.
  [[nodiscard]] Table of_file(const std::string& file, const std::map<std::size_t, const Profile::Work*>& work) const {
    constexpr std::size_t context = 2, shortest_gap = 8;
    Table table = empty_table(file);
    const Strings source = lines_of_source(file);
    std::size_t shown = 0;
    const auto show_up_to = [&](std::size_t last) {
      while (shown < last) {
        const auto found = work.find(++shown);
        add_row(table, file, std::to_string(shown), found == work.end() ? nullptr : found->second,
                shown <= source.size() ? source[shown - 1] : "");
      }
    };
    for (const auto& [line, unused] : work) {
      if (line > shown + shortest_gap) {
        if (shown > 0) add_row(table, file, "", nullptr, "...");
        shown = line - context - 1;
      }
      show_up_to(std::max(line, std::min(line + context, source.size())));
    }
    return table;
  }

  [[nodiscard]] Table of_unplaced(const Profile::Work& work) const {
    Table table = empty_table("Steps whose line is not known");
    add_row(table, "", "", &work, "");
    return table;
  }

 private:
  // A terminal has room for the cost alone, unless the rest is asked for.
  [[nodiscard]] Table empty_table(const std::string& title) const {
    Table table{.id = "lines",
                .title = title,
                .columns = {{.title = "file", .audience = Column::For::csv}, number_column("line")}};
    for (const char* group : {"mean", "worst"}) {
      for (const Convention::Column& column : pricing_.convention->columns) {
        table.columns.push_back(number_column(std::string(column.name), group));
        table.columns.back().is_detail = true;
      }
    }
    table.columns.insert(table.columns.end(),
                         {number_column("mean", "cost"), number_column("worst", "cost"), prose_column("source")});
    return table;
  }

  void add_row(Table& table, const std::string& file, const std::string& line, const Profile::Work* work,
               const std::string& source) const {
    Row& row = table.rows.emplace_back(Row{file, line});
    if (work != nullptr) {
      for (const auto& [name, kinds] : pricing_.convention->columns)
        row.emplace_back(work->worst(sum_of_kinds(kinds)) == 0 ? "" : mean_of_line(work->mean(sum_of_kinds(kinds))));
      for (const auto& [name, kinds] : pricing_.convention->columns)
        row.emplace_back(work->worst(sum_of_kinds(kinds)) == 0 ? "" : short_text(work->worst(sum_of_kinds(kinds))));
      if (const Rational worst = work->worst(pricing_.costs.model); worst != 0)
        append(row, {mean_of_line(work->mean(pricing_.costs.model)), short_text(worst)});
    }
    row.resize(table.columns.size() - 1);
    row.emplace_back(source);
  }

  const Pricing& pricing_;
};

std::vector<Table> listings_of(const Profile& profile, const Pricing& pricing) {
  std::map<std::string, std::map<std::size_t, const Profile::Work*>> by_file;
  for (const auto& [text, work] : profile.by_place) {
    if (const std::optional<Place> place = place_in(text)) by_file[place->file][place->line] = &work;
  }
  std::vector<Table> tables;
  for (const auto& [file, work] : by_file) tables.push_back(Listing(pricing).of_file(file, work));
  if (const auto unplaced = profile.by_place.find(""); unplaced != profile.by_place.end())
    tables.push_back(Listing(pricing).of_unplaced(unplaced->second));
  return tables;
}

std::string waste_in_words(const Profile::Waste& waste) {
  constexpr std::size_t most_formulas = 2;
  Strings formulas = waste.formulas;
  if (!waste.first_place.empty()) formulas.front() += ", as at " + short_name_of(waste.first_place);
  if (formulas.size() > most_formulas) {
    formulas.resize(most_formulas);
    formulas.emplace_back("and others");
  }
  return joined(formulas, "; ");
}

Table waste_table(const Profile& profile, const Pricing& pricing) {
  Table table{.id = "waste",
              .title = profile.waste.empty() ? "No waste was found" : "Waste, dearest first",
              .columns = {label_column("place"), label_column("kind"), number_column("mean cost"),
                          number_column("of its line"), label_column("paths"), prose_column("what")},
              .notes = {std::string(what_waste_is)}};
  for (const Profile::Waste& waste : dearest_first(profile, pricing)) {
    const double cost = waste.work.mean(pricing.costs.model),
                 of_line = profile.by_place.at(waste.place).mean(pricing.costs.model);
    table.rows.push_back({short_name_of(waste.place), name_of(waste.kind), mean_of_line(cost),
                          of_line > 0 ? fmt::format("{:.0f}%", 100 * cost / of_line) : "",
                          waste.is_on_every_path ? "all" : "some", waste_in_words(waste)});
  }
  if (!table.rows.empty()) {
    table.notes.emplace_back(
        "\"paths\" says whether all or only some of the paths through the line have such a step. It is not always "
        "enough to delete "
        "it: a known answer may be yes on one path and no on another, and then those paths must be kept apart. "
        "Names such as dx and t_left say what a value is, and need not be those of the source.");
  }
  return table;
}

Strings notes_on_profiles(const Profiles& profiles, const Pricing& pricing) {
  Strings notes{cost_note(*pricing.convention, pricing.costs)};
  if (pricing.costs.model.per_branch_miss != 0)
    notes.emplace_back("The cost leaves out the model's branch misses, which belong to no one line.");
  std::ranges::copy(notes_on(profiles.workload), std::back_inserter(notes));
  for (const Profile& profile : profiles.each) {
    if (!profile.has_known_answers_listed)
      notes.push_back("Known answers were not sought in " + profile.algorithm->name +
                      ", since not all its paths could be explored.");
    std::ranges::copy(all_caveats_of({profile.algorithm}), std::back_inserter(notes));
    if (has_free_negations(profile.algorithm->name)) notes.push_back(why_it_negates(profile.algorithm->name) + ".");
  }
  return notes;
}

Json json_terms(const Profiles& profiles, const Pricing& pricing) {
  return {{"workload", description_of(profiles.workload)},
          {"convention", pricing.convention->name},
          {"cost_model", pricing.costs.name},
          {"notes", notes_on(profiles.workload)}};
}

}  // namespace

Document profile_document(const Profiles& profiles, const Pricing& pricing) {
  if (profiles.each.size() > 1) return waste_document(profiles, pricing);
  const Profile& profile = profiles.each.front();
  const std::string& name = profile.algorithm->name;
  Document document{listings_of(profile, pricing),
                    json_terms(profiles, pricing),
                    {fmt::format("{} costs {} in the mean and {} at worst, for {}. Of that mean, {} is waste.", name,
                                 mean_of_line(profile.total.mean(pricing.costs.model)),
                                 short_text(profile.total.worst(pricing.costs.model)),
                                 description_of(profiles.workload), mean_of_line(cost_of_waste(profile, pricing)))}};
  if (returns_crossings(profile)) {
    document.answer.push_back(
        fmt::format("In the mean it computes {} crossings with a boundary, and {} of them are not returned.",
                    mean_of_line(profile.mean_crossings.computed), mean_of_line(profile.mean_crossings.not_returned)));
  }
  document.json.update(json_profile(profile, pricing));
  document.tables.push_back(waste_table(profile, pricing));
  document.tables.back().add_notes(notes_on_profiles(profiles, pricing));
  return document;
}

Document waste_document(const Profiles& profiles, const Pricing& pricing) {
  Table table{.id = "waste",
              .title = "Waste: " + description_of(profiles.workload),
              .columns = {label_column("algorithm"), number_column("cost")},
              .notes = {"All are means. " + std::string(what_waste_is),
                        "A crossing is a point at which the line meets a boundary. It counts as computed if a run has "
                        "its parameter, one of its coordinates, or its distance from an end along an axis."}};
  for (const WasteKind kind : all_waste_kinds) table.columns.push_back(number_column(name_of(kind), "cost of waste"));
  table.columns.insert(table.columns.end(),
                       {number_column("computed", "crossings"), number_column("not returned", "crossings")});
  table.add_notes(notes_on_profiles(profiles, pricing));
  Json json = json_terms(profiles, pricing);
  json["algorithms"] = Json::array();
  for (const Profile& profile : profiles.each) {
    Row& row =
        table.rows.emplace_back(Row{profile.algorithm->name, mean_of_line(profile.total.mean(pricing.costs.model))});
    for (const WasteKind kind : all_waste_kinds) {
      const bool was_sought = kind != WasteKind::known_answer || profile.has_known_answers_listed;
      row.emplace_back(was_sought ? mean_of_line(cost_of_waste(profile, pricing, kind)) : "");
    }
    append(row, {mean_of_line(profile.mean_crossings.computed),
                 returns_crossings(profile) ? mean_of_line(profile.mean_crossings.not_returned) : ""});
    json["algorithms"].push_back(json_profile(profile, pricing));
  }
  return {{table}, json};
}

}  // namespace clipcount::analysis
