// What a parser of WKT or GeoJSON tells of each geometry, as it goes. The checks that both formats need are here.
#pragma once

#include <array>
#include <cstdint>

#include "base/bad_input.hpp"
#include "base/text_stream.hpp"
#include "input/coordinate.hpp"

namespace clipcount::analysis {

// A chain is the vertices of one line, or of one ring of a polygon. GeoJSON may say only afterwards which it was.
class GeometrySink {
 public:
  enum class Shape : std::uint8_t { points, lines, polygons };
  using Vertex = std::array<Coordinate, 2>;

  explicit GeometrySink(const TextStream& text) : text_(text) {}
  GeometrySink(const GeometrySink&) = delete;
  GeometrySink& operator=(const GeometrySink&) = delete;
  virtual ~GeometrySink() = default;

  // Each may throw BadInput. The vertices of points are not told.
  void begin_geometry();
  void add_number(std::string_view text);
  void end_vertex();
  void end_chain();
  virtual void end_polygon() {}
  void end_geometry(Shape shape);

  void pass_over_empty() { ++empties_; }
  void pass_over_comment() { ++comments_; }
  void add_note(std::string note) { notes_.push_back(std::move(note)); }

  [[nodiscard]] bool has_met_points() const { return points_ > 0; }
  [[nodiscard]] Strings notes() const;

  // The error, opened by the place of the current geometry.
  [[nodiscard]] BadInput located(const BadInput& error) const;

 protected:
  // `previous` is null at the start of a chain. Both are valid during the call.
  virtual void take_vertex(const Vertex& vertex, const Vertex* previous) = 0;
  virtual void take_geometry(Shape /*shape*/) {}

  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] const TextStream& text() const { return text_; }

 private:
  struct KeptVertex {
    std::array<std::string, 2> texts;
    Vertex vertex;
  };

  // The first of a chain stays, and the others take turns.
  KeptVertex& kept(std::size_t in_chain) { return kept_[in_chain == 0 ? 0 : 1 + (in_chain % 2)]; }

  const TextStream& text_;
  std::array<KeptVertex, 3> kept_;
  std::string extra_number_;
  std::size_t line_ = 0, on_this_line_ = 0;
  std::size_t numbers_ = 0, dimension_ = 0, in_chain_ = 0, vertices_ = 0;
  bool has_open_chain_ = false, has_z_or_m_ = false;
  std::size_t empties_ = 0, points_ = 0, comments_ = 0;
  Strings notes_;
};

}  // namespace clipcount::analysis
