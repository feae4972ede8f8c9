// A problem's inputs, and their names.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/rational.hpp"
#include "base/text.hpp"
#include "problems/definitions/list.hpp"

namespace clipcount::analysis {

template <class Num>
struct Input {
  std::vector<Num> ends;    // the coordinates of P1, then of P2 or of the step to it
  std::vector<Num> bounds;  // the low ones, then the high ones, such as xmin, ymin, xmax, ymax

  [[nodiscard]] std::size_t dimension() const { return ends.size() / 2; }
};

// The ends of the visible part, laid out as Input::ends; nothing if the segment misses. Where the answer is only
// yes or no, an empty list is a hit.
template <class Num>
using Clipped = std::optional<std::vector<Num>>;

Strings end_names(const ClipProblem& problem);  // such as x1, y1, x2 and y2
Strings end_names(std::string_view axes, bool gives_step);
Strings bound_names(const ClipProblem& problem);
Strings input_names(const ClipProblem& problem);  // both of those
Rationals default_bounds(const ClipProblem& problem);

// The plane's: -1,-1,1,1.
const Rationals& default_window();

// The name of any key, those of the polygon problems too.
std::string_view name_of(Problem key);

// What a user's flags say of a problem, beyond what the arguments of its clippers show.
struct Variation {
  bool clips_lines = false;
  bool has_opengl_depth = false;
  bool may_be_flat = false;
};

// The problem with whatever of that applies to it. `usual_form_of` takes back the depth and the flat bounds.
const ClipProblem& varied(const ClipProblem& problem, Variation variation);
const ClipProblem& usual_form_of(const ClipProblem& problem);

// Those that lead from its usual form to it, such as " --flat".
std::string flags_for(const ClipProblem& problem);

// The homogeneous volume with the other near plane. Null for any other problem.
const ClipProblem* with_other_depth(const ClipProblem& problem);

// The viewing volume that a box of so many numbers lies around, if the user names no algorithm. Null if there is none.
const ClipProblem* volume_with_coordinates(std::size_t count);

// What a plain function with these parameters solves. It is `hits` if it answers yes or no, and otherwise `clip`. Null
// if none fits.
const ClipProblem* problem_for_function(bool is_yes_or_no, const Strings& parameters);

// Such as "0,0,3,1", or for a ray "0,0 along 3,1". `list` has the numbers, with commas between them.
std::string ends_text(const ClipProblem& problem, const std::string& list);

// Such as "0,0,3,1 in window 0,0,2,2". The window is named only if it is not the default one.
std::string input_text(const ClipProblem& problem, const Input<Rational>& input);

// Each throws BadInput. `what` opens the message. A space is a box, by its low corner and then its high one.
Rationals parse_bounds(const ClipProblem& problem, const std::optional<std::string>& text, std::string_view what);
Rationals parse_space(const ClipProblem& problem, const std::string& text, std::string_view what);
void require_valid_ends(const ClipProblem& problem, const Rationals& ends, std::string_view what);

// A box centred on the window and `times` as wide along each axis.
Rationals space_around(const Rationals& window, const Rational& times);

// Three times the window, or a cube about the eye that is three times as wide as yon is far.
Rationals default_space(const ClipProblem& problem, const Rationals& bounds);

template <class Num>
bool ends_coincide(const std::vector<Num>& ends) {
  const auto middle = ends.begin() + static_cast<std::ptrdiff_t>(ends.size() / 2);
  return std::equal(ends.begin(), middle, middle);
}

// A line or a ray needs a step that is not all 0.
template <class Numbers>
bool has_valid_ends(const ClipProblem& problem, const Numbers& ends) {
  const std::size_t axes = problem.dimension();
  for (std::size_t axis = 0; problem.is_endless() && axis < axes; ++axis) {
    if (ends[axes + axis] != (problem.gives_step ? 0 : ends[axis])) return true;
  }
  return !problem.is_endless();
}

inline Input<Rational> scaled(Input<Rational> input, const Rational& factor) {
  for (Rational& end : input.ends) end *= factor;
  for (Rational& bound : input.bounds) bound *= factor;
  return input;
}

// These turn an input's step into its P2, and back. They change nothing unless the problem gives a step.
template <class Num>
Input<Num> with_two_points(const ClipProblem& problem, Input<Num> input) {
  for (std::size_t axis = 0, axes = problem.dimension(); problem.gives_step && axis < axes; ++axis)
    input.ends[axes + axis] = input.ends[axis] + input.ends[axes + axis];
  return input;
}

template <class Num>
void turn_p2_into_step(const ClipProblem& problem, Num* ends) {
  for (std::size_t axis = 0, axes = problem.dimension(); problem.gives_step && axis < axes; ++axis)
    ends[axes + axis] = ends[axes + axis] - ends[axis];
}

template <class Num>
Clipped<Num> reversed(Clipped<Num> ends) {
  if (ends) std::ranges::rotate(*ends, ends->begin() + static_cast<std::ptrdiff_t>(ends->size() / 2));
  return ends;
}

}  // namespace clipcount::analysis
