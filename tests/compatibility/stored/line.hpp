// A clipper of infinite lines, for --line.
#include <clipcount/core/lsa.hpp>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> line, const clipcount::Window<Num>& window) {
  return clipcount::lsa(line, window);
}
