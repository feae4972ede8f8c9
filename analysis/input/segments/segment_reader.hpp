// Streams segments from a file as people save them: the rows of a table, or the edges of lines and polygons.
// For a problem of polygons it streams those instead: the rings of geometries, or in a volume the rows of a table.
#pragma once

#include "input/input_file.hpp"
#include "input/segments/file_segment.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

// Throws BadInput with the line and the cause, and for a file without segments.
SegmentsRead read_segments(const InputFile& file, const ClipProblem& problem, const TakeSegment& take);

}  // namespace clipcount::analysis
