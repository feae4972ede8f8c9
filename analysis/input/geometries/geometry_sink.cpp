#include "input/geometries/geometry_sink.hpp"

#include "base/names.hpp"
#include "input/fields.hpp"

namespace clipcount::analysis {

void GeometrySink::begin_geometry() {
  on_this_line_ = std::exchange(line_, text_.line()) == text_.line() ? on_this_line_ + 1 : 1;
  numbers_ = dimension_ = in_chain_ = vertices_ = 0;
  has_open_chain_ = false;
}

void GeometrySink::add_number(std::string_view text) {
  try {
    if (numbers_ < 2) {
      KeptVertex& next = kept(in_chain_);
      next.vertex[numbers_] = coordinate_in(next.texts[numbers_].assign(text));
    } else if (!everyday_coordinate(text) && name_key(text) != "nan") {  // which stands for a missing Z or M
      coordinate_in(extra_number_.assign(text));
    }
  } catch (const BadInput& error) {
    throw located(error.at(fmt::format("vertex {}", vertices_ + 1)));
  }
  ++numbers_;
}

void GeometrySink::end_vertex() {
  ++vertices_;
  const std::size_t numbers = std::exchange(numbers_, 0);
  if (dimension_ == 0 && numbers >= 2 && numbers <= 4) dimension_ = numbers;
  if (numbers != dimension_ || numbers == 0) {
    throw located(BadInput("vertex {} has {}, not {}", vertices_, counted_noun(numbers, "number"),
                           std::max<std::size_t>(dimension_, 2)));
  }
  has_z_or_m_ = has_z_or_m_ || numbers > 2;
  take_vertex(kept(in_chain_).vertex, in_chain_ == 0 ? nullptr : &kept(in_chain_ - 1).vertex);
  ++in_chain_;
}

void GeometrySink::end_chain() {
  if (in_chain_ == 0) return;
  if (in_chain_ == 1) throw located(BadInput("a line or a ring has only one vertex"));
  const Vertex &first = kept(0).vertex, &last = kept(std::exchange(in_chain_, 0) - 1).vertex;
  has_open_chain_ = has_open_chain_ || !first[0].equals(last[0]) || !first[1].equals(last[1]);
}

void GeometrySink::end_geometry(Shape shape) {
  if (shape == Shape::points) {
    ++points_;
  } else if (vertices_ == 0) {
    ++empties_;
  } else if (shape == Shape::polygons && has_open_chain_) {
    throw located(BadInput("a ring is not closed: its last vertex must repeat the first"));
  } else {
    take_geometry(shape);
  }
}

Strings GeometrySink::notes() const {
  Strings notes = notes_;
  if (has_z_or_m_) notes.emplace_back("The Z or M values of the vertices were ignored.");
  const auto geometries = [](std::size_t count, std::string_view kind) {
    return fmt::format("Passed over {} {} {}.", count, kind, count == 1 ? "geometry" : "geometries");
  };
  if (empties_ > 0) notes.push_back(geometries(empties_, "empty"));
  if (points_ > 0) notes.push_back(geometries(points_, "point"));
  if (comments_ > 0) notes.push_back(note_on_comments(comments_));
  return notes;
}

BadInput GeometrySink::located(const BadInput& error) const {
  return error.at(text_.place(line_) + (on_this_line_ > 1 ? fmt::format(", geometry {}", on_this_line_) : ""));
}

}  // namespace clipcount::analysis
