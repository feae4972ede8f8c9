// The report's page: an example to drag, then each finding with its picture, and the tables folded away.
#pragma once

#include <map>

#include "catalogue/replay.hpp"
#include "output/page/page.hpp"
#include "studies/report/report.hpp"

namespace clipcount::analysis {

// It speaks only of the algorithms that the report is about. `documents` are by file name. Returns the findings.
Strings write_report_page(Page& page, const Report& report, const std::map<std::string, Document>& documents);

}  // namespace clipcount::analysis
