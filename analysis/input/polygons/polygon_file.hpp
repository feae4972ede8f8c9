#pragma once

#include <vector>

#include "base/files.hpp"
#include "base/polygon_shape.hpp"

namespace clipcount::analysis {

// The file's polygons, one after another. Each may run over several lines. Throws BadInput.
std::vector<Polygon<Rational>> read_polygons(const FilePath& path);

}  // namespace clipcount::analysis
