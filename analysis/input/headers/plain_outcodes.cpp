#include "input/headers/plain_outcodes.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace clipcount::analysis {
namespace {

std::string without_comments_and_strings(std::string_view source) {
  using Pair = std::pair<std::string_view, std::string_view>;
  constexpr std::array<Pair, 3> skipped{{{"//", "\n"}, {"/*", "*/"}, {"\"", "\""}}};
  std::string code;
  while (!source.empty()) {
    const auto* const opened =
        std::ranges::find_if(skipped, [&](const Pair& pair) { return source.starts_with(pair.first); });
    if (opened == skipped.end()) {
      code += source.front();
      source.remove_prefix(1);
      continue;
    }
    const std::size_t end = source.find(opened->second, opened->first.size());
    source.remove_prefix(end == std::string_view::npos ? source.size() : end + opened->second.size());
  }
  return code;
}

}  // namespace

bool has_plain_outcodes(std::string_view source) {
  const std::string code = without_comments_and_strings(source) + " ";
  if (code.find("Code<") != std::string::npos) return false;
  const auto ends_or_starts_operand = [](unsigned char c) { return std::isalnum(c) != 0 || c == '(' || c == ')'; };
  for (std::size_t at = 1; at + 1 < code.size(); ++at) {
    const char before = code[at - 1], after = code[at + 1];
    if (code[at] == '|' && before != '|' && after != '|') return true;
    // A reference is spaced on one side only; `a & b` on both or neither.
    const bool evenly_spaced =
        (before == ' ' && after == ' ') || (ends_or_starts_operand(before) && ends_or_starts_operand(after));
    if (code[at] == '&' && evenly_spaced) return true;
  }
  return code.find("switch") != std::string::npos;
}

}  // namespace clipcount::analysis
