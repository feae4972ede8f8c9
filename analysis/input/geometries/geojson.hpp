// Streams GeoJSON: a geometry, a feature or a collection, an array of those, or one after another.
#pragma once

#include "input/geometries/geometry_sink.hpp"
#include "input/input_file.hpp"

namespace clipcount::analysis {

// By the file's first 64 KiB. Nothing is taken from the stream.
bool holds_geojson(TextStream& text);

// Throws BadInput.
void read_geojson(TextStream& text, const InputFile& file, GeometrySink& sink);

}  // namespace clipcount::analysis
