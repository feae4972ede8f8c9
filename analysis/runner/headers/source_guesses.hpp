// What can only be guessed from a header's text, because it leaves no trace in a run.
#pragma once

#include <string>
#include <vector>

#include "base/files.hpp"

namespace clipcount::analysis {

struct SourceGuesses {
  bool has_plain_outcodes = false;  // bit operations or a switch, and no Code<Num>
  std::string library_search;       // a function such as std::sort, whose comparisons the C++ standard does not fix
  std::string why_double_may_differ;
};

SourceGuesses guesses_from(const std::vector<FilePath>& sources);

}  // namespace clipcount::analysis
