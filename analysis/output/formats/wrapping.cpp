#include "output/formats/wrapping.hpp"

#include <algorithm>

#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

// How many bytes the first so many characters take.
std::size_t bytes_of(std::string_view text, std::size_t characters) {
  std::size_t at = 0;
  const auto continues = [&] { return (static_cast<unsigned char>(text[at]) & 0xc0U) == 0x80; };
  for (; at < text.size() && (characters > 0 || continues()); ++at) characters -= continues() ? 0 : 1;
  return at;
}

// The last space before `end`, other than one inside a point such as (1, 2). Without a space, after the last comma.
std::size_t last_break(std::string_view text, std::size_t end) {
  const std::size_t space = text.rfind(' ', end), opening = text.rfind('(', space);
  if (space == std::string_view::npos) {
    const std::size_t comma = text.rfind(',', end - 1);
    return comma == std::string_view::npos ? end : comma + 1;
  }
  const bool is_in_a_point =
      opening != std::string_view::npos && opening > 0 && text[opening - 1] == ' ' &&
      text.substr(opening, space - opening).find_first_not_of("(-0123456789./e, ") == std::string_view::npos;
  return is_in_a_point ? opening - 1 : space;
}

// A shell joins a line that ends in a backslash to the next, except inside single quotes.
Strings wrapped_command(std::string_view command, std::size_t width) {
  Strings lines;
  std::string line = "  ";
  for (bool is_quoted = false; width_of(line) + width_of(command) > width;) {
    const std::size_t room = bytes_of(command, width - width_of(line) - 2);
    std::size_t cut = 0;
    bool quoted_at_end = is_quoted;
    for (std::size_t at = 0; at < room; ++at) {
      if (!quoted_at_end && command[at] == '\\') {
        if (++at == room) cut = std::max(cut, at - 1);
      } else if (command[at] == '\'') {
        quoted_at_end = !quoted_at_end;
      } else if (!quoted_at_end && command[at] == ' ' && (cut == 0 || command.substr(at + 1).starts_with("--"))) {
        cut = at + 1;
      }
    }
    is_quoted = cut == 0 && quoted_at_end;
    cut = cut == 0 ? room : cut;
    lines.push_back(line + std::string(command.substr(0, cut)) + (is_quoted ? "'\\" : "\\"));
    line = is_quoted ? "'" : command[cut - 1] == ' ' ? "    " : "";
    command.remove_prefix(cut);
  }
  lines.push_back(line + std::string(command));
  return lines;
}

}  // namespace

Strings wrapped(std::string_view text, std::size_t width) {
  if (width_of(text) <= width) return {std::string(text)};
  std::string indent(std::min(text.find_first_not_of(' '), width / 2), ' ');
  Strings lines;
  for (text = trimmed(text); !text.empty();) {
    std::size_t end = bytes_of(text, std::max<std::size_t>(width - indent.size(), 1));
    if (end < text.size()) end = last_break(text, end);
    lines.push_back(indent + std::string(trimmed(text.substr(0, end))));
    if (lines.size() == 1 && text.starts_with("- ") && indent.size() + 2 < width) indent += "  ";
    text = trimmed(text.substr(end));
  }
  return lines;
}

Strings wrapped_with_command(std::string_view text, std::size_t width) {
  const std::size_t start = start_of_command(text);
  if (start == text.size() || width_of(text) <= width) return wrapped(text, width);
  const std::string_view prose = trimmed(text.substr(0, start));
  Strings lines = prose.empty() ? Strings() : wrapped(prose, width);
  std::ranges::move(wrapped_command(text.substr(start), width), std::back_inserter(lines));
  return lines;
}

}  // namespace clipcount::analysis
