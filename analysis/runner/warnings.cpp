#include "runner/warnings.hpp"

#include <set>

namespace clipcount::analysis {

Strings options_for_warnings(const Compiler& compiler) {
  if (compiler.is_clang()) return {"-Wno-everything", "-Wunsequenced", "-Wsystem-headers"};
  // Without tracking, a warning in a macro is placed where the macro is used, as the line of a step is.
  return {"-Wsequence-point", "-Wstrict-aliasing=3", "-Wrestrict", "-Wsystem-headers", "-ftrack-macro-expansion=0"};
}

std::vector<Warning> warnings_in(const std::string& output) {
  const char* const unsequenced =
      "changes a variable and uses it again in one expression, with no order between the two";
  const std::vector<std::pair<const char*, const char*>> meanings{
      {"[-Wunsequenced]", unsequenced},
      {"[-Wsequence-point]", unsequenced},
      {"[-Wstrict-aliasing]",
       "reads memory through a pointer to another type (if your build has -fno-strict-aliasing, put that in --cflags)"},
      {"[-Wrestrict]", "passes the same memory twice where a pointer is declared restrict"}};
  std::vector<Warning> warnings;
  for (const std::string& line : split(output, "\n")) {
    const std::string with_column = line.substr(0, line.find(": warning: "));
    for (const auto& [tag, meaning] : meanings) {
      if (with_column != line && line.ends_with(tag))
        warnings.push_back({with_column.substr(0, with_column.rfind(':')), meaning});
    }
  }
  return warnings;
}

Strings own_warnings_among(const std::vector<Warning>& warnings, const UsersCode& code) {
  std::set<std::string> texts;
  for (const auto& [place, text] : warnings) {
    if (const std::string own = code.own_place_among({place}); !own.empty())
      texts.insert(fmt::format("{} {}, which the compiler warns is undefined", own, text));
  }
  return {texts.begin(), texts.end()};
}

}  // namespace clipcount::analysis
