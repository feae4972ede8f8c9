#include "studies/workloads/count.hpp"

#include "base/bad_input.hpp"
#include "cases/symmetry.hpp"
#include "output/columns.hpp"

namespace clipcount::analysis {

Document count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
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

Document count_file(const Algorithm& algorithm, const SegmentFile& file, const Rationals& bounds,
                    const CountSettings& settings) {
  const std::size_t most_rows = 100'000 / (settings.mean ? symmetry_count : 1);
  SegmentReader reader(file, algorithm.problem());
  std::vector<Rationals> segments;
  while (reader.next()) {
    if (reader.rows() > most_rows) {
      throw BadInput("count lists at most {} segments; expect gives the means of any number", most_rows);
    }
    require_valid_ends(algorithm.problem(), segments.emplace_back(reader.exact()), reader.place());
  }
  Document output = count_segments(algorithm, segments, bounds, settings);
  std::ranges::copy(reader.notes(), std::back_inserter(output.tables.back().notes));
  output.json["notes"] = reader.notes();
  return output;
}

}  // namespace clipcount::analysis
