// An algorithm as the commands see it: its description, and its template instantiated for each analysis.
#pragma once

#include <clipcount/counted/detail/emulated.hpp>
#include <functional>
#include <memory>
#include <string>

#include "catalogue/double_check.hpp"
#include "catalogue/machine_clipper.hpp"
#include "problems/polygon_shape.hpp"
#include "problems/problem.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

template <class T>
using Clipper = std::function<Clipped<Counted<T>>(const Input<Counted<T>>&)>;

using PolygonClipper =
    std::function<Pieces<Counted<Rational>>(const Polygon<Counted<Rational>>&, const Polygon<Counted<Rational>>&)>;

struct Algorithm {
  std::string name;  // within one command, no two algorithms have the same
  About about;
  Clipper<Rational> exact{};
  std::shared_ptr<const Clipper<Symbolic>> symbolic{};  // null if it cannot be proved; copies share it
  PolygonClipper on_polygons{};                         // instead of `exact` and `symbolic`
  bool is_header = false;                               // a user's, named by its path
  bool is_ieee = false;                                 // a header whose division by zero gives an infinity or NaN
  Strings caveats{};                                    // what a reader of its counts should know

  // On machine numbers: to count and trace one run, and to run many.
  Clipper<detail::Emulated> emulated{};
  std::function<MachineClipper(Arithmetic)> header_on_machine{};

  // Only for a header. The first is for an input on which it uses up its budget, and is false unless a cycle is shown.
  std::function<bool(const Input<Rational>&)> runs_in_a_cycle{};
  std::function<DoubleCheck(const std::vector<MachineInput>&)> check_on_double{};

  // Only for an approximate algorithm: the tolerance that `exact` works to, and how to get it for another.
  Rational tolerance{};
  std::function<Clipper<Rational>(const Rational&)> exact_within{};
  std::function<Clipper<detail::Emulated>(const Rational&)> emulated_within{};

  [[nodiscard]] Problem problem() const { return about.problem; }
};

using Algorithms = std::vector<const Algorithm*>;

Strings names_of(const Algorithms& algorithms);

// One pixel, when the default window is 1024 pixels wide.
inline Rational default_tolerance() { return {1, 512}; }

// For an approximate algorithm.
Algorithm with_tolerance(Algorithm algorithm, const Rational& tolerance);

// What that tolerance becomes on machine numbers: the nearest, and never 0. An exact algorithm has 0.
double machine_tolerance(const Rational& tolerance, NumberType type);

// A header is compiled for the arithmetic now. Throws BadInput if that fails, and for a polygon clipper.
MachineClipper on_machine(const Algorithm& algorithm, Arithmetic arithmetic);

// Why the exhaustive commands leave out an approximate algorithm or a polygon clipper.
std::string why_left_out(const Algorithm& algorithm);

// Throws BadInput, with that reason, for such an algorithm.
void require_provable(const Algorithm& algorithm);

// The problem whose inputs all these algorithms accept. Throws BadInput if there is none.
Problem common_problem(const Algorithms& algorithms);

}  // namespace clipcount::analysis
