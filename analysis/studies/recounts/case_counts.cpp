#include "studies/recounts/case_counts.hpp"

#include <algorithm>
#include <ranges>

namespace clipcount::analysis {

std::vector<CountSpread> spreads_of(const Case& item, const std::vector<std::vector<Tally>>& tallies,
                                    const Convention& convention) {
  std::vector<CountSpread> spreads;
  for (const Convention::Column& column : convention.columns) {
    const auto range_in = [&](std::size_t id) {
      return std::ranges::minmax(tallies[id] | std::views::transform([&](const Tally& t) { return column.count(t); }));
    };
    const auto own = range_in(item.id);
    CountSpread& spread = spreads.emplace_back(CountSpread{own.min, own.max, own.min, own.max, 0});
    for (const std::size_t image : item.images) {
      const auto [low, high] = range_in(image);
      spread.min = std::min(spread.min, low);
      spread.max = std::max(spread.max, high);
      spread.total = spread.total && low == high ? std::optional(*spread.total + low) : std::nullopt;
    }
  }
  return spreads;
}

}  // namespace clipcount::analysis
