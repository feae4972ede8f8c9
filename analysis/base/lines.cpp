#include "base/lines.hpp"

#include <algorithm>

#include "base/bad_input.hpp"

namespace clipcount::analysis {

std::optional<std::string_view> Lines::next() {
  const std::string_view rest = text_.ahead(longest_line + 2);
  if (rest.empty()) return std::nullopt;
  if (without_return_ <= longest_line) without_return_ = std::min(rest.find('\r', without_return_), rest.size());
  const std::size_t feed = std::string_view(rest.data(), without_return_).find('\n');
  const std::size_t length = std::min(feed, without_return_);
  ++number_;
  if (length > longest_line) throw BadInput("{}: it is longer than {} bytes", place(), longest_line);

  const bool ends_in_both = length != feed && rest.substr(length).starts_with("\r\n");
  const std::size_t used = std::min(length + (ends_in_both ? 2 : 1), rest.size());
  text_.skip(used);
  without_return_ -= std::min(without_return_, used);
  return std::string_view(rest.data(), length);
}

}  // namespace clipcount::analysis
