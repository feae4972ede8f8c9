#include "output/shared/ray_work_table.hpp"

#include "output/shared/columns.hpp"

namespace clipcount::analysis {

Table ray_work_table(const Convention& convention, const std::string& measure) {
  Table table{.id = "ray-work",
              .title = "The work for each ray and for each box",
              .columns = {label_column("algorithm"), label_column("done")},
              .notes = {"A ray tracer tests one ray against many boxes, so it does the work that depends on the ray "
                        "alone only once. All other counts, costs and times here include that work."}};
  table.key_columns = 2;
  add_count_columns(table, convention, measure);
  return table;
}

void add_ray_work(Table& table, const std::string& algorithm, const Strings& for_ray, const Strings& for_box) {
  append(table.rows.emplace_back(Row{algorithm, "once for a ray"}), for_ray);
  append(table.rows.emplace_back(Row{algorithm, "for each box"}), for_box);
}

}  // namespace clipcount::analysis
