#pragma once

#include <functional>
#include <span>

#include "base/text_stream.hpp"
#include "input/coordinate.hpp"

namespace clipcount::analysis {

// One segment of a file, valid only while it is being taken.
struct FileSegment {
  std::span<const Coordinate> coordinates;
  std::size_t number;  // from 1
  std::size_t line;    // on which its row or its geometry starts
  const TextStream& text;

  [[nodiscard]] std::string place() const { return text.place(line); }
  [[nodiscard]] Rationals exact() const {
    Rationals ends;
    for (const Coordinate& coordinate : coordinates) ends.push_back(coordinate.exact());
    return ends;
  }
};

using TakeSegment = std::function<void(const FileSegment&)>;

struct SegmentsRead {
  std::size_t count = 0;
  Strings notes;  // what was passed over, or taken for granted
};

}  // namespace clipcount::analysis
