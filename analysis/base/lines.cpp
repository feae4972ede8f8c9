#include "base/lines.hpp"

#include <algorithm>

#include "base/bad_input.hpp"

namespace clipcount::analysis {

std::optional<std::string_view> Lines::next() {
  const std::string_view rest = text_.ahead(longest_line + 2);
  if (rest.empty()) return std::nullopt;
  if (without_return_ <= longest_line) without_return_ = std::min(rest.find('\r', without_return_), rest.size());
  const std::string_view line = rest.substr(0, std::min(rest.substr(0, without_return_).find('\n'), without_return_));
  ++number_;
  if (line.size() > longest_line) throw BadInput("{}: it is longer than {} bytes", place(), longest_line);

  const std::size_t used = std::min(line.size() + (rest.substr(line.size()).starts_with("\r\n") ? 2 : 1), rest.size());
  text_.skip(used);
  without_return_ -= std::min(without_return_, used);
  return line;
}

}  // namespace clipcount::analysis
