#include "studies/workloads/polygon_growth.hpp"

#include <cmath>
#include <numbers>

#include "base/polygon_shape.hpp"
#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"

namespace clipcount::analysis {
namespace {

// Its points lie outside the default window and its notches inside, so every edge crosses the border.
Polygon<Rational> star_with(int vertices) {
  constexpr long grid = 10'000;
  Polygon<Rational> star;
  for (int i = 0; i < vertices; ++i) {
    const double angle = 0.1 + (2 * std::numbers::pi * i / vertices);
    const double radius = (i % 2 == 0 ? 1.6 : 0.8) * grid;
    star.push_back(
        {Rational(std::lround(radius * std::cos(angle)), grid), Rational(std::lround(radius * std::sin(angle)), grid)});
  }
  return star;
}

}  // namespace

Document polygon_growth() {
  const Convention& convention = convention_named("plain");
  Table table{.title = "Polygon clippers: operations against the number of vertices",
              .columns = {label_column("algorithm"), number_column("vertices")},
              .notes = {"The subject is a star with radii 1.6 and 0.8 around the window -1,-1,1,1, so every edge "
                        "crosses the border."}};
  add_count_columns(table, convention);
  Json growth = Json::array();
  for (const Algorithm& algorithm : catalogue()) {
    if (!algorithm.on_polygons) continue;
    for (int vertices = 4; vertices <= 256; vertices *= 2) {
      const Polygon<Rational> window = border_of(traits_of(Problem::segment).default_bounds);
      const Rationals counts = counts_in(convention, run_on_polygons(algorithm, star_with(vertices), window).tally);
      append_counts(table.rows.emplace_back(Row{algorithm.name, std::to_string(vertices)}), counts);
      growth.push_back(
          {{"algorithm", algorithm.name}, {"vertices", vertices}, {"counts", json_counts(convention, counts)}});
    }
  }
  return {{table}, {{"title", table.title}, {"note", table.notes.front()}, {"growth", growth}}};
}

}  // namespace clipcount::analysis
