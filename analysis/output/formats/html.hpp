// Text and tables as HTML. Every string that comes in is plain text.
#pragma once

#include <string>
#include <string_view>

#include "output/formats/table.hpp"

namespace clipcount::analysis {

// Safe between tags and inside a quoted attribute.
std::string html_escaped(std::string_view text);

// With `folded`, only the title shows until the reader opens it.
std::string as_html(const Table& table, bool folded = false);

}  // namespace clipcount::analysis
