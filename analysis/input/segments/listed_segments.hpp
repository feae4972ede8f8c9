// Segments that are kept, to be listed one by one with their results.
#pragma once

#include "input/segments/segment_reader.hpp"

namespace clipcount::analysis {

struct ListedSegment {
  Rationals ends;
  Strings long_texts;  // of each coordinate that was written with more digits than a double holds; otherwise empty
  std::string place;
};

// Each is held as one short string, since a file may have many.
class ListedSegments {
 public:
  void add(const ListedSegment& segment);
  [[nodiscard]] std::size_t size() const { return packed_.size(); }
  ListedSegment operator[](std::size_t index) const;

  std::optional<Strings> file_notes{};  // what the reader passed over, if there was a file

 private:
  Strings packed_;
  std::string first_place_;  // the others differ from it only at their ends
};

// Each throws BadInput. `what` names the text in messages.
ListedSegments list_segments(const InputFile& file, const ClipProblem& problem, std::size_t most);
// A polygon is WKT or GeoJSON, or its vertices as in "0 0, 2 0, 0 2".
ListedSegments list_typed_polygon(std::string_view text, const ClipProblem& problem, const std::string& what);
ListedSegments list_typed_segment(std::string_view text, const ClipProblem& problem, const std::string& what);

// Whether it is WKT or GeoJSON. Both have the word "polygon", and no number has a G.
inline bool is_a_geometry(std::string_view text) { return text.find_first_of("gG") != std::string_view::npos; }

// The numbers of a typed list of vertices, with commas between them. Throws BadInput.
std::string numbers_of_vertices(std::string_view text, const ClipProblem& problem, const std::string& what);

}  // namespace clipcount::analysis
