// The one list of algorithms. To add one, put its header in core/ and its line here.
#pragma once

#include "catalogue/core_headers.hpp"

namespace clipcount::analysis {

// Calls visit(about, clip) for each algorithm, where `clip` forwards to its template.
template <class Visit>
void for_each_entry(Visit visit) {
#define CLIPCOUNT_ENTRY(id) visit(about_##id, [](const auto&... arguments) { return clipcount::id(arguments...); })
  CLIPCOUNT_ENTRY(cohen_sutherland);
  CLIPCOUNT_ENTRY(cohen_sutherland_repeat);
  CLIPCOUNT_ENTRY(liang_barsky);
  CLIPCOUNT_ENTRY(nln);
  CLIPCOUNT_ENTRY(lssa);
  CLIPCOUNT_ENTRY(liang_barsky_line);
  CLIPCOUNT_ENTRY(lsa);
#undef CLIPCOUNT_ENTRY
}

}  // namespace clipcount::analysis
