// The text of an algorithm's source. A place is FILE:LINE, in a user's file or in a header of the catalogue.
#pragma once

#include <compare>
#include <optional>

#include "base/text.hpp"

namespace clipcount::analysis {

struct Place {
  std::string file;
  std::size_t line = 0;  // from 1

  [[nodiscard]] std::string text() const { return file + ":" + std::to_string(line); }
  friend auto operator<=>(const Place&, const Place&) = default;
};

// Nothing for an empty text, which stands for a place that is not known.
std::optional<Place> place_in(std::string_view text);

// A header of the catalogue is named as it is included, such as clipcount/core/nln.hpp. For people it is just nln.hpp.
std::string short_name_of(const std::string& place_or_file);

// Without their line ends, and with spaces for tabs. None if the file cannot be read.
Strings lines_of_source(const std::string& file);

// The line without its indentation, cut short if it is very long. Empty if it cannot be read.
std::string source_at(const std::string& place);

}  // namespace clipcount::analysis
