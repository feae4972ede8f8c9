// Segments that are kept, to be listed one by one with their results.
#pragma once

#include "input/segments/segment_reader.hpp"

namespace clipcount::analysis {

struct ListedSegment {
  Rationals ends;
  Strings long_texts;  // of each coordinate that was written with more digits than a double holds; otherwise empty
  std::string place;
};

struct ListedSegments {
  std::vector<ListedSegment> segments;
  std::optional<Strings> file_notes{};  // what the reader passed over, if there was a file
};

// Both throw BadInput. `what` names the text in messages.
ListedSegments list_segments(const InputFile& file, const ClipProblem& problem, std::size_t most);
ListedSegments list_typed_segment(std::string_view text, const ClipProblem& problem, const std::string& what);

}  // namespace clipcount::analysis
