// What is said when a ranking or a verdict turns on flags, outcodes and assignments.
#pragma once

#include "output/formats/document.hpp"
#include "studies/counts/bookkeeping_leads.hpp"

namespace clipcount::analysis {

inline constexpr std::string_view what_bookkeeping_is =
    "Bookkeeping is the work on flags and outcodes, and assignments. Its count depends on how the code is written: a "
    "plain bool or int is free, and so is an initialisation.";

// The column that gives a cost without it.
inline Column bare_cost_column(std::string group = "") {
  return {.title = "cost_without_bookkeeping",
          .holds = Column::Holds::number,
          .group = std::move(group),
          .title_for_readers = "without bookkeeping"};
}

// A sentence on the first lead, and how many more there are. None if there is no lead. `cost` is such as "mean cost".
Strings leads_in_words(const std::vector<BookkeepingLead>& leads, std::string_view cost);
Json json_leads(const std::vector<BookkeepingLead>& leads);

}  // namespace clipcount::analysis
