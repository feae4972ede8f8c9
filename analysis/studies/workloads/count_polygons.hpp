#pragma once

#include <optional>
#include <string>

#include "base/files.hpp"
#include "output/counts.hpp"

namespace clipcount::analysis {

// The file's polygons, one after another. Each may run over several lines.
std::vector<Polygon<Rational>> read_polygons(const FilePath& path);

// `window` is a polygon or XMIN,YMIN,XMAX,YMAX. Throws BadInput if the algorithm cannot take it.
Document count_polygons(const Algorithm& algorithm, const std::vector<Polygon<Rational>>& subjects,
                        const std::optional<std::string>& window, const CountSettings& settings);

}  // namespace clipcount::analysis
