#pragma once

#include <optional>
#include <string>

#include "support/files.hpp"
#include "workloads/count_sheet.hpp"

namespace clipcount::analysis {

// The file's polygons, one after another. Each may run over several lines.
std::vector<Polygon<Rational>> read_polygons(const Path& path);

// `window` is a polygon or XMIN,YMIN,XMAX,YMAX. Throws BadInput if the algorithm cannot take it.
Output count_polygons(const Algorithm& algorithm, const std::vector<Polygon<Rational>>& subjects,
                      const std::optional<std::string>& window, const CountSettings& settings);

}  // namespace clipcount::analysis
