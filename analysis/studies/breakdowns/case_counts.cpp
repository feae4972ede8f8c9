#include "studies/breakdowns/case_counts.hpp"

#include <algorithm>

namespace clipcount::analysis {

std::vector<CountSpread> spreads_of(const Case& item, const std::vector<std::vector<Tally>>& tallies,
                                    const Convention& convention) {
  std::vector<CountSpread> spreads;
  for (const CountRange& own : ranges_in(convention, tallies[item.id])) spreads.push_back({own, own, 0});
  for (const std::size_t image : item.images) {
    const std::vector<CountRange> ranges = ranges_in(convention, tallies[image]);
    for (std::size_t column = 0; column < ranges.size(); ++column) {
      const auto [low, high] = ranges[column];
      CountSpread& spread = spreads[column];
      spread.over_images = {std::min(spread.over_images.low, low), std::max(spread.over_images.high, high)};
      spread.total = spread.total && low == high ? std::optional(*spread.total + low) : std::nullopt;
    }
  }
  return spreads;
}

}  // namespace clipcount::analysis
