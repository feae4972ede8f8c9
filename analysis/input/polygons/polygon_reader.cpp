#include "input/polygons/polygon_reader.hpp"

#include <algorithm>

#include "input/geometries/geojson.hpp"
#include "input/geometries/wkt_layout.hpp"
#include "input/geometries/wkt_rows.hpp"
#include "input/polygons/ring_sweep.hpp"
#include "input/segments/file_layout.hpp"
#include "problems/polygon/specification.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {
namespace {

std::string flaw_text(const RingFlaw& flaw) {
  constexpr std::array in_order_of_enum{"it intersects itself at", "two of its rings cross, or share an edge, at",
                                        "a hole lies outside its polygon, or two parts or holes overlap, beside"};
  return fmt::format("{} ({:.12g} {:.12g})", in_order_of_enum.at(static_cast<std::size_t>(flaw.kind)),
                     flaw.point.x.nearest_double(), flaw.point.y.nearest_double());
}

class PolygonSink final : public GeometrySink {
 public:
  using GeometrySink::GeometrySink;

  std::function<void(MultiPolygon&& geometry, std::size_t line)> take;
  std::size_t count = 0;

 private:
  void take_polygon() override {
    if (!rings_.empty())
      parts_.push_back(
          {std::move(rings_.front()), {std::move_iterator(rings_.begin() + 1), std::move_iterator(rings_.end())}});
    rings_.clear();
  }

  void take_vertex(const Vertex& vertex, const Vertex* previous) override {
    if (previous == nullptr) {
      rings_.emplace_back();
    } else if (++vertices_ > most_vertices) {
      throw located(BadInput("it has more than {} vertices", most_vertices));
    }
    Point<Rational> point{vertex[0].exact(), vertex[1].exact()};
    if (rings_.back().empty() || rings_.back().back() != point) rings_.back().push_back(std::move(point));
  }

  void take_geometry(Shape shape) override {
    if (shape == Shape::lines) throw located(BadInput("it holds lines, and a polygon clipper needs polygons"));
    MultiPolygon parts = std::exchange(parts_, {});
    vertices_ = 0;
    bool has_short_ring = false;
    const auto drop_closing_vertex = [&](Polygon<Rational>& ring) {
      ring.pop_back();
      has_short_ring = has_short_ring || ring.size() < 3;
    };
    for (auto& [shell, holes] : parts) {
      drop_closing_vertex(shell);
      std::ranges::for_each(holes, drop_closing_vertex);
    }
    if (has_short_ring) return reject("a ring has fewer than three different vertices");
    if (const std::optional<RingFlaw> flaw = flaw_in(parts)) return reject(flaw_text(*flaw));
    ++count;
    take(std::move(parts), line());
  }

  Pieces<Rational> rings_;
  MultiPolygon parts_;
  std::size_t vertices_ = 0;
};

bool holds_a_table_of_segments(TextStream& text) {
  return std::ranges::any_of(std::array{true, false}, [&](bool has_header) {
    return layout_ahead(end_names(segment_problem), text, {.path = {}, .has_header = has_header}).has_value();
  });
}

// Returns the notes on what was passed over.
Strings read_geometries(TextStream& text, const InputFile& file, decltype(PolygonSink::take) take) {
  require_known_format(text);
  if (file.vertices)
    throw BadInput("--vertices gives segments, and a polygon clipper needs polygons, in WKT or GeoJSON");
  PolygonSink sink(text, file);
  sink.take = std::move(take);
  if (holds_geojson(text)) {
    read_geojson(text, file, sink);
  } else if (const auto before = text_before_wkt(text); before || !holds_a_table_of_segments(text)) {
    read_wkt_rows(text, before.value_or(""), file, sink);
  } else {
    throw BadInput(
        "{} holds a table of segments or other numbers, and a polygon clipper needs polygons, in WKT or GeoJSON",
        text.name());
  }

  if (sink.count == 0) {
    throw BadInput("{} holds {}no {}polygons", text.name(), sink.has_met_points() ? "points, and " : "",
                   file.skips_invalid ? "valid " : "")
        .with_details(file.skips_invalid ? sink.notes() : Strings());
  }
  return sink.notes();
}

PolygonsRead polygons_in(TextStream& text, const InputFile& file) {
  PolygonsRead read;
  read.notes = read_geometries(text, file, [&](MultiPolygon&& geometry, std::size_t /*line*/) {
    read.geometries.push_back(std::move(geometry));
  });
  return read;
}

}  // namespace

PolygonsRead read_polygons(const InputFile& file) {
  TextStream text(file.path);
  return polygons_in(text, file);
}

SegmentsRead read_rings(TextStream& text, const InputFile& file, const TakeSegment& take) {
  std::size_t rings = 0;
  bool has_several_rings = false;
  const auto take_ring = [&](const Polygon<Rational>& ring, std::size_t line) {
    if (ring.size() > most_polygon_sides)
      throw BadInput("{}: a ring has {} vertices, and this clipper takes at most {}", text.place(line), ring.size(),
                     most_polygon_sides);
    const Rationals numbers = coordinates_of(ring);
    const Strings texts = texts_of(numbers, &Rational::str);
    std::vector<Coordinate> coordinates;
    for (std::size_t i = 0; i < numbers.size(); ++i) coordinates.push_back({texts[i], filterable(numbers[i])});
    take({coordinates, ++rings, line, text});
  };
  Strings notes = read_geometries(text, file, [&](const MultiPolygon& geometry, std::size_t line) {
    has_several_rings = has_several_rings || geometry.size() > 1 || !geometry.front().holes.empty();
    for (const auto& [shell, holes] : geometry) {
      take_ring(shell, line);
      for (const Polygon<Rational>& hole : holes) take_ring(hole, line);
    }
  });
  if (has_several_rings) notes.emplace_back("Each ring, holes too, is taken as a polygon by itself.");
  return {rings, notes};
}

PolygonsRead parse_polygons(std::string_view text, const std::string& what) {
  TextStream stream(what, text);
  return polygons_in(stream, {});
}

Polygon<Rational> parse_one_ring(std::string_view text, const std::string& what) {
  const std::vector<MultiPolygon> found = parse_polygons(text, what).geometries;
  if (found.size() > 1 || found[0].size() > 1 || !found[0][0].holes.empty())
    throw BadInput("{} must be one polygon without holes", what);
  return found[0][0].shell;
}

}  // namespace clipcount::analysis
