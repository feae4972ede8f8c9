// The description that each algorithm's header carries, and that `clipcount list` prints.
#pragma once

#include <cstdint>
#include <string_view>

namespace clipcount {

enum class Problem : std::uint8_t {
  segment,              // the part of a segment that lies in a window
  line,                 // the part of the line through two distinct points that lies in a window
  pyramid,              // the part of a Segment3 in the viewing pyramid
  frustum,              // the same, between hither and yon
  homogeneous,          // the part of a Segment4 in the homogeneous volume
  convex_window,        // the part of a polygon in a convex polygon
  polygon,              // the part of a polygon in any other
  box,                  // the part of a Segment3 in a Box
  opengl,               // the part of a Segment4 in the homogeneous volume with -w <= z <= w
  segment_hits_window,  // these four ask only whether any point is in the shape
  ray_hits_window,
  segment_hits_box,
  ray_hits_box,
  convex,               // the part of a segment in a convex, counterclockwise polygon
  polygon_rectangle,    // the part of a Polygon in a Window
  polygon_homogeneous,  // the part of a flat Polygon4 in the homogeneous volume
  polygon_opengl,
  polygon_near,  // the part of a flat Polygon4 beyond the volume's near plane
  polygon_near_opengl,
};

enum class Origin : std::uint8_t {
  published,
  generated,  // ours, by `clipcount synthesize`
  ours,       // and not generated
};

struct About {
  std::string_view name;
  Problem problem = Problem::segment;
  std::string_view source;
  bool follows_source = true;  // false: written from a description, so the source's own counts may differ
  std::string_view departures;
  bool approximate = false;    // it takes a tolerance as its last argument
  std::string_view warning{};  // what is known to go wrong on double and float
  Origin origin = Origin::published;
  std::string_view printed_name{};  // as a paper would write it
  std::string_view publication{};   // the key of its entry in the bibliography that `compare --out` writes
};

}  // namespace clipcount
