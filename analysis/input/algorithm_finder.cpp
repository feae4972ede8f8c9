#include "input/algorithm_finder.hpp"

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "input/headers/plain_outcodes.hpp"
#include "input/headers/playback.hpp"

namespace clipcount::analysis {
namespace {

bool is_file(const std::string& name) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(name, ignored);
}

bool names_header(const std::string& name) {
  if (std::ranges::count(catalogue(), name, &Algorithm::name) > 0) return false;
  return name.find_first_of("./") != std::string::npos || is_file(name);
}

// The form of `clip` tells the problem, except that a line clipper looks like a segment clipper.
Problem problem_of(EventTree& tree, Problem in_the_plane) {
  const EventTree::Node& first = tree.after(tree.root(), false);
  if (!first.stopped.empty() || first.event.type != worker::EventType::begin) {
    throw BadInput("{} fails before clip is called, in setting up a global variable ({})", tree.name(),
                   first.stopped.empty() ? "it compares a Num" : first.stopped);
  }
  const auto problem = static_cast<Problem>(first.event.integers[0]);
  return problem == Problem::segment ? in_the_plane : problem;
}

template <class T>
Clipper<T> playing(const std::shared_ptr<EventTree>& tree) {
  return [tree](const Input<Counted<T>>& input) { return Playback<T>(*tree, input).run(); };
}

}  // namespace

AlgorithmFinder::AlgorithmFinder(Problem of_headers, const Rational& tolerance)
    : of_headers_(of_headers), with_tolerance_(make_catalogue(tolerance)) {}

const Algorithm& AlgorithmFinder::find(const std::string& name) {
  if (!names_header(name)) {
    const Algorithm& entry = catalogued(name);
    return entry.about.approximate ? *std::ranges::find(with_tolerance_, name, &Algorithm::name) : entry;
  }
  if (const auto known = headers_.find(name); known != headers_.end()) return known->second;

  const CompiledHeader compiled = compile_header(name, Purpose::counting);
  const auto tree = std::make_shared<EventTree>(name, compiled);
  Algorithm algorithm{
      name, {"", problem_of(*tree, of_headers_), "", true, ""}, playing<Rational>(tree), playing<Symbolic>(tree), true};
  if (std::ranges::any_of(compiled.own_sources,
                          [](const FilePath& source) { return has_plain_outcodes(read_file(source)); })) {
    algorithm.caveats.push_back(name +
                                " appears to keep outcodes in a plain int, whose tests and bit operations are not "
                                "counted. Declare them as clipcount::Code<Num> to count them.");
  }
  return headers_[name] = algorithm;
}

Algorithms AlgorithmFinder::find_all(const Strings& names) {
  Algorithms found;
  for (const Algorithm& entry : catalogue()) {
    if (names.empty() && is_planar(entry.problem())) found.push_back(&find(entry.name));
  }
  for (const std::string& list : names) {
    for (const std::string& name : is_file(list) ? Strings{list} : split(list, ",")) {
      const Algorithm* algorithm = &find(name);
      if (std::ranges::count(found, algorithm) == 0) found.push_back(algorithm);
    }
  }
  return found;
}

}  // namespace clipcount::analysis
