// A small change to a user's source. It is only ever made to a copy.
#pragma once

#include <cstdint>

#include "base/source_text.hpp"

namespace clipcount::analysis {

// How a language's comments, blocks and operators are written.
enum class Syntax : std::uint8_t { like_c, like_python };

// It lies within one line.
struct Change {
  Place place;
  std::size_t offset = 0;  // in the text that read_text_file gives
  std::string from, to;

  [[nodiscard]] std::string made_in(std::string text, std::size_t offset_of_text = 0) const {
    return text.replace(offset - offset_of_text, from.size(), to);
  }
};

using Changes = std::vector<Change>;

}  // namespace clipcount::analysis
