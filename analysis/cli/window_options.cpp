#include "cli/window_options.hpp"

#include "base/typed_lists.hpp"
#include "input/polygons/polygon_reader.hpp"
#include "problems/convex/window.hpp"

namespace clipcount::analysis {
namespace {

std::size_t one_number_of_sides(std::string_view word) {
  const std::string digits(trimmed(word));
  const bool is_a_number =
      !digits.empty() && digits.size() < 6 && digits.find_first_not_of("0123456789") == std::string::npos;
  if (is_a_number && std::stoul(digits) >= 3 && std::stoul(digits) <= most_sides) return std::stoul(digits);
  throw BadInput("--sides takes numbers from 3 to {}, as in 5 or 3,4,8 or 3-6, and not {}", most_sides,
                 in_quotes(digits));
}

}  // namespace

std::vector<std::size_t> parse_sides(const std::string& text) {
  constexpr std::size_t longest_list = 64;
  std::set<std::size_t> sides;
  for (const std::string& field : typed_fields(text)) {
    const std::size_t dash = field.find('-', 1), first = one_number_of_sides(field.substr(0, dash));
    const std::size_t last = dash == std::string::npos ? first : one_number_of_sides(field.substr(dash + 1));
    for (std::size_t each = std::min(first, last); each <= std::max(first, last); ++each) sides.insert(each);
  }
  if (sides.empty() || sides.size() > longest_list) throw BadInput("--sides takes 1 to {} numbers", longest_list);
  return {sides.begin(), sides.end()};
}

std::size_t sides_of_window(const Typed& window) {
  return is_a_polygon(window) ? parse_one_ring(*window, "--window").size() : 4;
}

Rationals WindowOption::bounds(const ClipProblem& problem) const {
  if (!problem.parts.empty())
    throw BadInput("{} needs one {} here; give --sides one number{}", command.about.name,
                   problem.takes_vertices ? "window" : "size", problem.takes_vertices ? ", or give --window" : "");
  if (!problem.takes_vertices || !is_a_polygon(typed)) return parse_bounds(problem, typed, "--window");
  const ConvexRing ring = convex_ring_from(parse_one_ring(*typed, "--window"), "--window");
  if (ring.was_clockwise) command.notes_on_arguments.insert("The window was clockwise, so it was turned round.");
  return ring.bounds;
}

}  // namespace clipcount::analysis
