#include "workloads/segment_file.hpp"

#include "support/bad_input.hpp"

namespace clipcount::analysis {

std::vector<Rationals> read_segments(const Path& path, Problem problem) {
  const Strings& names = traits_of(problem).end_names;
  std::vector<Rationals> segments;
  std::size_t number = 0;
  for (const std::string& line : split(read_file(path), "\n")) {
    const std::string where = fmt::format("{} line {}", in_quotes(path.string()), ++number);
    if (trimmed(line).empty() || (number == 1 && trimmed(line) == joined(names, ","))) continue;
    require_valid_ends(problem, segments.emplace_back(parse_rationals(line, where, names)), where);
  }
  if (segments.empty()) throw BadInput("{} holds no segments", in_quotes(path.string()));
  return segments;
}

}  // namespace clipcount::analysis
