#include "output/synthesis/trade_offs.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "output/workloads/expectations.hpp"

namespace clipcount::analysis {

Document trade_off_document(const TradeOff& trade_off) {
  Table table{
      .id = "divisions",
      .title = "Divisions against the other operations: " + description_of(trade_off.workload),
      .columns = {label_column("algorithm"), number_column("divisions"), number_column("comparisons"),
                  number_column("other arithmetic")},
      .notes = {fmt::format("All are means. The floor is {:.5f} divisions, and no algorithm can do with fewer.",
                            trade_off.floor),
                "Each tree is the cheapest of the shared family when a division has that weight and every other "
                "operation weighs 1. A clipper outside that family may cost less."}};
  Json json{{"title", table.title}, {"least_div", without_noise(trade_off.floor)}, {"algorithms", Json::array()}};
  const auto add = [&](const char* key, Json entry, const std::string& name, const TradeOff::Means& means) {
    Row& row = table.rows.emplace_back(Row{name});
    for (const double mean : {means.divisions, means.comparisons, means.others})
      row.emplace_back(fmt::format("{:.4f}", mean));
    entry.update({{"div", means.divisions}, {"compare", means.comparisons}, {"other_arithmetic", means.others}});
    json[key].push_back(entry);
  };
  for (std::size_t i = 0; i < trade_off.by_algorithm.size(); ++i) {
    const Algorithm* const algorithm = trade_off.workload.expectations[i].algorithm;
    add("algorithms",
        {{"algorithm", algorithm->name},
         {"is_published", !is_users(algorithm) && !published_among({algorithm}).empty()}},
        algorithm->name, trade_off.by_algorithm[i]);
  }
  for (std::size_t i = 0; i < trade_off.front.size(); ++i) {
    const int weight = TradeOff::weights_of_a_division.at(i);
    add("front", {{"weight", weight}}, fmt::format("the tree for a weight of {}", weight), trade_off.front[i]);
  }
  return {{table}, json};
}

std::string floor_finding(const TradeOff& trade_off) {
  Strings at_the_floor;
  for (std::size_t i = 0; i < trade_off.by_algorithm.size(); ++i) {
    if (std::abs(trade_off.by_algorithm[i].divisions - trade_off.floor) < 1e-9)
      at_the_floor.push_back(trade_off.workload.expectations[i].algorithm->name);
  }
  return fmt::format(
      "No algorithm can divide less often than {:.3f} times for a random segment: once if an end moves.{}",
      trade_off.floor,
      at_the_floor.empty() ? "" : " Here " + with_verb(at_the_floor, "reaches", "reach") + " that floor.");
}

}  // namespace clipcount::analysis
