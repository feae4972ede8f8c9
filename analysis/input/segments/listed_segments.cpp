#include "input/segments/listed_segments.hpp"

#include "base/bad_input.hpp"
#include "base/typed_lists.hpp"

namespace clipcount::analysis {
namespace {

std::string if_long(std::string_view number) {
  const bool is_long =
      number.size() > Coordinate::most_short_digits && number.find_first_of("/x") == std::string_view::npos;
  return std::string(is_long ? trimmed(number) : "");
}

}  // namespace

ListedSegments list_segments(const InputFile& file, const ClipProblem& problem, std::size_t most) {
  ListedSegments listed;
  listed.file_notes = read_segments(file, problem, [&](const FileSegment& segment) {
                        if (segment.number > most)
                          throw BadInput("count lists at most {} segments; expect gives the means of any number", most);
                        Strings texts;
                        for (const Coordinate& number : segment.coordinates)
                          texts.push_back(if_long(number.places == Coordinate::not_short ? number.text : ""));
                        listed.segments.push_back({segment.exact(), texts, segment.place()});
                      }).notes;
  return listed;
}

ListedSegments list_typed_segment(std::string_view text, const ClipProblem& problem, const std::string& what) {
  ListedSegment segment{parse_rationals(text, what, end_names(problem)), {}, what};
  for (const std::string& field : typed_fields(text)) segment.long_texts.push_back(if_long(field));
  return {{segment}};
}

}  // namespace clipcount::analysis
