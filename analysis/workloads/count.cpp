#include "workloads/count.hpp"

#include "cases/symmetry.hpp"
#include "formats/columns.hpp"

namespace clipcount::analysis {

Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const CountSettings& settings) {
  CountSheet sheet(algorithm, list_text(bounds), settings);
  const std::size_t runs = settings.mean ? symmetry_count : 1;
  for (const Rationals& ends : segments) {
    Tally total;
    for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
      total += sheet.add([&] {
        const Input<Rational> input = image_of(symmetry, Input<Rational>{ends, bounds});
        const auto [clipped, tally, fault] = run_exactly(algorithm, input);
        return CountSheet::Entry{list_text(input.ends),
                                 clipped_text(clipped),
                                 tally,
                                 fault,
                                 {{"segment", exact_texts(input.ends)}, {"clipped", json_clipped(clipped)}}};
      });
    }
    if (settings.mean) sheet.add_mean({{"segment", exact_texts(ends)}}, total, runs);
  }
  return sheet.finish(exact_texts(bounds));
}

}  // namespace clipcount::analysis
