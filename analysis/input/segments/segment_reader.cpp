#include "input/segments/segment_reader.hpp"

#include <array>

#include "base/bad_input.hpp"
#include "base/lines.hpp"
#include "input/geometries/geojson.hpp"
#include "input/geometries/wkt_layout.hpp"
#include "input/geometries/wkt_rows.hpp"
#include "input/polygons/polygon_reader.hpp"
#include "input/segments/file_layout.hpp"
#include "input/segments/table_header.hpp"
#include "input/segments/table_reader.hpp"
#include "input/whole_rows.hpp"

namespace clipcount::analysis {
namespace {

class EdgeSink final : public GeometrySink {
 public:
  EdgeSink(const TextStream& text, const InputFile& file, const TakeSegment& take)
      : GeometrySink(text, file), take_(take) {}

  std::size_t edges = 0;

 private:
  void take_vertex(const Vertex& vertex, const Vertex* previous) override {
    if (previous == nullptr) return;
    const std::array ends{(*previous)[0], (*previous)[1], vertex[0], vertex[1]};
    take_({ends, ++edges, line(), text()});
  }

  const TakeSegment& take_;
};

// A table with columns for the coordinates is read by those, whatever else it holds.
bool names_the_coordinates(const std::string& above_wkt, const Strings names) {
  TextStream above("", above_wkt);
  Lines lines(above);
  try {
    while (const std::optional<WholeRow> row = next_whole_row(lines)) {
      if (shape_by_usual_names(row->text, names)) return true;
    }
  } catch (const BadInput&) {
    return true;  // the table's reader says what is wrong
  }
  return false;
}

// Nothing unless the segments are to come from WKT.
std::optional<std::string> text_before_wkt_to_read(TextStream& text, const InputFile& file, const Strings& names) {
  if (file.columns.size() > 1) return std::nullopt;
  std::optional<std::string> before = text_before_wkt(text);
  if (before && file.columns.empty() && names_the_coordinates(*before, names)) return std::nullopt;
  return before;
}

Strings axis_names(const ClipProblem& problem) {
  return texts_of(problem.region->axes, [](char axis) { return std::string(1, axis); });
}

SegmentsRead read_table_of_points(TextStream& text, const InputFile& file, const ClipProblem& problem,
                                  const TakeSegment& take) {
  const Strings names = axis_names(problem);
  if (problem.subject.gives_step)
    throw BadInput("--vertices gives segments, and the {} problem needs rays", problem.name);
  if (!file.columns.empty() && file.columns.size() < names.size())
    throw BadInput("{}: {} chosen, but --vertices takes {}, and then perhaps ids", text.name(),
                   counted_noun(file.columns.size(), "column"), joined(names, ","));
  if (holds_geojson(text) || (!layout_ahead(names, text, file) && text_before_wkt(text)))
    throw BadInput("{} holds whole geometries, and --vertices is for a table of single points; leave it out",
                   text.name());
  if (file.columns.empty() && !layout_ahead(names, text, file) && layout_ahead(end_names(problem), text, file))
    throw BadInput(
        "{}: each row seems to be a whole segment, and --vertices is for single points; leave it out, or choose the "
        "columns with --columns",
        text.name());
  return read_table(text, file, names, take);
}

SegmentsRead read_table_of_segments(TextStream& text, const InputFile& file, const ClipProblem& problem,
                                    const TakeSegment& take) {
  const Strings names = end_names(problem);
  const bool has_own_columns = file.columns.empty() || file.columns.size() == names.size();
  const bool is_segments = has_own_columns && layout_ahead(names, text, file);
  if (problem.subject.gives_step && !is_segments && file.columns.empty() &&
      layout_ahead(end_names(problem.region->axes, Subject()), text, file))
    throw BadInput("{} holds segments, but the {} problem needs rays: {}", text.name(), problem.name,
                   joined(names, ","));
  const bool may_be_points = !is_segments && !problem.takes_polygon && !problem.subject.gives_step &&
                             (file.columns.empty() || file.columns.size() == problem.dimension());
  const std::optional<FileLayout> as_points =
      may_be_points ? layout_ahead(axis_names(problem), text, file) : std::nullopt;
  constexpr std::string_view how_to_join =
      "give --vertices polyline to join each point to the next, or --vertices pairs to take them two by two";
  if (as_points && as_points->width < names.size())
    throw BadInput("{}: each row seems to be a single point, and a segment needs {}; {}", text.name(),
                   joined(names, ","), how_to_join);
  try {
    if (has_own_columns) return read_table(text, file, names, take);
    throw BadInput("{}: {} chosen, but a segment has {}; give --columns one for each, or one alone that holds WKT",
                   text.name(), counted_noun(file.columns.size(), "column"), joined(names, ","));
  } catch (const BadInput& error) {
    if (!as_points) throw;
    throw BadInput("{}. If each row is a single point, {}", error.what(), how_to_join);
  }
}

SegmentsRead read_any_kind(TextStream& text, const InputFile& file, const ClipProblem& problem,
                           const TakeSegment& take) {
  if (problem.takes_polygon && problem.dimension() == 2) return read_rings(text, file, take);
  require_known_format(text);
  if (file.vertices && problem.takes_polygon)
    throw BadInput("--vertices gives segments, and the {} problem needs triangles", problem.name);
  if (file.vertices) return read_table_of_points(text, file, problem, take);
  const Strings& names = end_names(problem);
  const bool is_geojson = holds_geojson(text);
  const std::optional<std::string> before_wkt = is_geojson ? std::nullopt : text_before_wkt_to_read(text, file, names);
  if (!is_geojson && !before_wkt) return read_table_of_segments(text, file, problem, take);
  if (problem.dimension() != 2 || problem.subject.gives_step) {
    throw BadInput("{} holds {}, which gives only {}s in the plane; the {} problem needs a table of {}", text.name(),
                   is_geojson ? "GeoJSON" : "WKT", problem.subject.words.key, problem.name, joined(names, ","));
  }
  EdgeSink sink(text, file, take);
  before_wkt ? read_wkt_rows(text, *before_wkt, file, sink) : read_geojson(text, file, sink);

  if (sink.edges == 0 && sink.has_met_points())
    throw BadInput("{} holds points, and no lines or polygons to take segments from", text.name());
  return {sink.edges, sink.notes()};
}

}  // namespace

SegmentsRead read_segments(const InputFile& file, const ClipProblem& problem, const TakeSegment& take) {
  TextStream text(file.path);
  SegmentsRead read = read_any_kind(text, file, problem, take);
  if (read.count == 0) {
    throw BadInput("{} holds no {}s", text.name(), problem.subject.words.noun)
        .with_details(file.skips_invalid ? read.notes : Strings());
  }
  return read;
}

}  // namespace clipcount::analysis
