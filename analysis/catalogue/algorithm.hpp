// An algorithm as the commands see it: its description, and its template instantiated for each analysis.
#pragma once

#include <clipcount/core/polygon.hpp>
#include <clipcount/counted/counted.hpp>
#include <functional>
#include <string>

#include "base/problem.hpp"
#include "proofs/limits.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

template <class T>
using Clipper = std::function<Clipped<Counted<T>>(const Input<Counted<T>>&)>;

template <class Num>
using Pieces = std::vector<Polygon<Num>>;
using PolygonClipper =
    std::function<Pieces<Counted<Rational>>(const Polygon<Counted<Rational>>&, const Polygon<Counted<Rational>>&)>;

struct Algorithm {
  std::string name;
  About about;
  Clipper<Rational> exact;
  Clipper<Symbolic> symbolic;    // empty for an approximate algorithm
  bool is_header = false;        // a user's, named by its path
  PolygonClipper on_polygons{};  // instead of `exact` and `symbolic`
  Rational tolerance{};
  Strings caveats{};  // what a reader of its counts should know

  [[nodiscard]] Problem problem() const { return about.problem; }
};

// One pixel, when the default window is 1024 pixels wide.
inline Rational default_tolerance() { return {1, 512}; }

using Algorithms = std::vector<const Algorithm*>;

// Ends the run of a user's header that crashed or had to be stopped.
class Stopped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <class T>
struct Run {
  Clipped<T> clipped;
  Tally tally;
  std::string fault;  // why the run has no result; empty if it has one
};

template <class T>
Run<T> run_counted(const Clipper<T>& clipper, const Input<T>& input, std::int64_t budget) {
  const auto counted = [](const std::vector<T>& values) {
    return std::vector<Counted<T>>(values.begin(), values.end());
  };
  const Input<Counted<T>> arguments{counted(input.ends), counted(input.bounds)};
  try {
    auto [clipped, tally] = measure(
        [&]() -> Clipped<T> {
          const auto result = clipper(arguments);
          if (!result) return std::nullopt;
          std::vector<T> values;
          for (const Counted<T>& number : *result) values.push_back(number.value());
          return values;
        },
        budget);
    return {std::move(clipped), tally, ""};
  } catch (const Fault& fault) {
    return {std::nullopt, fault.tally(), fault.what()};
  } catch (const Stopped& reason) {
    return {std::nullopt, {}, reason.what()};
  }
}

inline Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input) {
  return run_counted(algorithm.exact, input, run_budget);
}

}  // namespace clipcount::analysis
