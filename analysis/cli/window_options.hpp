// The window that a user gives, and the numbers of sides for which a clipper with a convex window is run.
#pragma once

#include "cli/command.hpp"
#include "input/segments/listed_segments.hpp"

namespace clipcount::analysis {

// Such as "3,4,8" or "3-6". They come back in rising order. Throws BadInput.
std::vector<std::size_t> parse_sides(const std::string& text);

// The window is numbers, or WKT.
inline bool is_a_polygon(const Typed& window) { return window && is_a_geometry(*window); }

// Of the command's --window, if it has one. Throws BadInput.
std::size_t sides_of_window(const Typed& window);

struct WindowOption {
  // Throws BadInput. A ring that had to be turned round leaves a note with the command.
  [[nodiscard]] Rationals bounds(const ClipProblem& problem = segment_problem) const;

  // The box that --space gives, or else the usual one around this window.
  [[nodiscard]] Rationals space(const Typed& box, const ClipProblem& problem = segment_problem) const {
    return box ? parse_space(problem, *box, "--space") : problem.region->default_space(bounds(problem));
  }

  Command& command;
  const Typed& typed = command.text("--window", "XMIN,YMIN,XMAX,YMAX",
                                    "-1,-1,1,1 by default. A box has 6 numbers, and a frustum HITHER,YON (1,10). Any "
                                    "other shape is WKT: 'POLYGON (...)'");
};

}  // namespace clipcount::analysis
