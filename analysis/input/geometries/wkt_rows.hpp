// Streams a file with a geometry of Well-Known Text in each row: alone, or as one column of a table.
#pragma once

#include "input/geometries/geometry_sink.hpp"
#include "input/input_file.hpp"

namespace clipcount::analysis {

// `before` is from text_before_wkt. Throws BadInput.
void read_wkt_rows(TextStream& text, std::string_view before, const InputFile& file, GeometrySink& sink);

}  // namespace clipcount::analysis
