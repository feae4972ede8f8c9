#include "input/segments/listed_segments.hpp"

#include "base/bad_input.hpp"
#include "base/typed_lists.hpp"
#include "input/polygons/polygon_reader.hpp"
#include "problems/polygon/specification.hpp"

namespace clipcount::analysis {
namespace {

std::string if_long(std::string_view number) {
  const bool is_long =
      number.size() > Coordinate::most_short_digits && number.find_first_of("/x") == std::string_view::npos;
  return std::string(is_long ? trimmed(number) : "");
}

// Each is one vertex: in brackets, between semicolons, or between commas. A plain list of numbers is one group.
Strings groups_of_numbers(std::string_view text) {
  Strings groups;
  for (std::size_t at = text.find_first_of("([{"); at != std::string_view::npos;
       at = text.find_first_of("([{", at + 1)) {
    const std::size_t end = text.find_first_of("([{)]}", at + 1);
    if (end != std::string_view::npos && contains(")]}", text.substr(end, 1)))
      groups.emplace_back(text.substr(at + 1, end - at - 1));
  }
  if (groups.size() > 1) return groups;
  if (groups.size() == 1) text = groups.front();
  if (contains(text, ";")) return split(text, ";");
  const Strings between_commas = split(text, ",");
  const auto is_one_number = [](const std::string& part) { return !contains(trimmed(part), " "); };
  if (std::ranges::all_of(between_commas, is_one_number)) return {std::string(text)};
  return std::ranges::any_of(between_commas, is_one_number) ? split(trimmed(text), " ") : between_commas;
}

}  // namespace

// A line for each of: the numerator, denominator and long text of each number; and how the place differs from the
// first.
void ListedSegments::add(const ListedSegment& segment) {
  if (packed_.empty()) first_place_ = segment.place;
  std::string packed;
  for (std::size_t i = 0; i < segment.ends.size(); ++i)
    packed += fmt::format("{}\n{}\n{}\n", segment.ends[i].numerator().get_str(),
                          segment.ends[i].denominator().get_str(), segment.long_texts[i]);
  const auto shared =
      static_cast<std::size_t>(std::ranges::mismatch(segment.place, first_place_).in1 - segment.place.begin());
  packed_.push_back(fmt::format("{}{}\n{}", packed, shared, segment.place.substr(shared)));
}

ListedSegment ListedSegments::operator[](std::size_t index) const {
  const Strings lines = split(packed_[index], "\n");
  ListedSegment segment{{}, {}, first_place_.substr(0, std::stoul(lines[lines.size() - 2])) + lines.back()};
  for (std::size_t first = 0; first + 2 < lines.size(); first += 3) {
    segment.ends.emplace_back(Integer(lines[first]), Integer(lines[first + 1]));
    segment.long_texts.push_back(lines[first + 2]);
  }
  return segment;
}

ListedSegments list_segments(const InputFile& file, const ClipProblem& problem, std::size_t most) {
  ListedSegments listed;
  listed.file_notes = read_segments(file, problem, [&](const FileSegment& segment) {
                        if (segment.number > most)
                          throw BadInput("count lists at most {} {}s; expect gives the means of any number", most,
                                         problem.subject.words.noun);
                        Strings texts;
                        for (const Coordinate& number : segment.coordinates)
                          texts.push_back(if_long(number.places == Coordinate::not_short ? number.text : ""));
                        listed.add({segment.exact(), texts, segment.place()});
                      }).notes;
  return listed;
}

std::string numbers_of_vertices(std::string_view text, const ClipProblem& problem, const std::string& what) {
  const std::size_t axes = problem.dimension();
  const Strings groups = groups_of_numbers(text);
  Strings numbers;
  for (const std::string& group : groups) {
    const Strings fields = typed_fields(group);
    if (groups.size() > 1 && fields.size() != axes)
      throw BadInput("{}: a vertex has {} numbers here, and {} has {}", what, axes, in_quotes(trimmed(group)),
                     fields.size());
    numbers.insert(numbers.end(), fields.begin(), fields.end());
  }
  const auto last_vertex = numbers.end() - static_cast<std::ptrdiff_t>(std::min(axes, numbers.size()));
  if (numbers.size() > 3 * axes && std::equal(last_vertex, numbers.end(), numbers.begin()))
    numbers.erase(last_vertex, numbers.end());
  if (numbers.size() >= 3 * axes && numbers.size() % axes == 0) return joined(numbers, ",");
  throw BadInput("{} needs three or more vertices of {} numbers each, as in '{}', but it has {}", what, axes,
                 axes == 2 ? "0 0, 2 0, 0 2" : "0 0 -1 1, 2 0 1 3, 0 2 1 3", counted_noun(numbers.size(), "number"));
}

ListedSegments list_typed_polygon(std::string_view text, const ClipProblem& problem, const std::string& what) {
  if (!is_a_geometry(text)) {
    const std::string numbers = numbers_of_vertices(text, problem, what);
    return list_typed_segment(numbers, problem.sized_for(split(numbers, ",").size() + problem.bound_count()), what);
  }
  if (problem.dimension() > 2)
    throw BadInput("{} takes the x, y, z and w of each vertex here, as in '0 0 -1 1, 2 0 1 3, 0 2 1 3'", what);
  ListedSegments listed;
  TextStream stream(what, text);
  listed.file_notes = read_rings(stream, {}, [&](const FileSegment& ring) {
                        listed.add({ring.exact(), Strings(ring.coordinates.size()), what});
                      }).notes;
  return listed;
}

ListedSegments list_typed_segment(std::string_view text, const ClipProblem& problem, const std::string& what) {
  ListedSegment segment{parse_rationals(text, what, end_names(problem)), {}, what};
  for (const std::string& field : typed_fields(text)) segment.long_texts.push_back(if_long(field));
  ListedSegments listed;
  listed.add(segment);
  return listed;
}

}  // namespace clipcount::analysis
