#include "input/algorithm_finder.hpp"

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "input/headers/plain_outcodes.hpp"
#include "input/headers/playback.hpp"

namespace clipcount::analysis {
namespace {

bool names_header(const std::string& name) {
  if (std::ranges::count(catalogue(), name, &Algorithm::name) > 0) return false;
  return name.find_first_of("./") != std::string::npos || is_file(name);
}

// The form of `clip` tells the problem, except that a line clipper looks like a segment clipper.
Problem problem_of(EventTree& tree, Problem in_the_plane) {
  const EventTree::Node& first = tree.after(tree.root(), false);
  if (first.stopped || first.event.type != worker::EventType::begin) {
    throw BadInput("{} fails before clip is called, in setting up a global variable ({})", tree.name(),
                   first.stopped ? text_of(*first.stopped) : "it compares a Num");
  }
  const auto problem = static_cast<Problem>(first.event.integers[0]);
  return problem == Problem::segment ? in_the_plane : problem;
}

template <class T>
Clipper<T> playing(const std::shared_ptr<EventTree>& tree) {
  return [tree](const Input<Counted<T>>& input) { return Playback<T>(*tree, input).run(); };
}

Algorithm algorithm_in_header(const std::string& name, Problem in_the_plane) {
  const CompiledHeader compiled = compile_header(name, Purpose::counting);
  const auto tree = std::make_shared<EventTree>(name, compiled);
  Algorithm algorithm{.name = name,
                      .about = {"", problem_of(*tree, in_the_plane), "", true, ""},
                      .exact = playing<Rational>(tree),
                      .symbolic = std::make_shared<const Clipper<Symbolic>>(playing<Symbolic>(tree)),
                      .is_header = true};
  if (std::ranges::any_of(compiled.own_sources,
                          [](const FilePath& source) { return has_plain_outcodes(read_file(source)); })) {
    algorithm.caveats.push_back(name +
                                " appears to keep outcodes in a plain int, whose tests and bit operations are not "
                                "counted. Declare them as clipcount::Code<Num> to count them.");
  }
  return algorithm;
}

}  // namespace

const Algorithm& AlgorithmFinder::find(const std::string& name) {
  if (const auto known = made_.find(name); known != made_.end()) return known->second;
  if (names_header(name)) return made_.emplace(name, algorithm_in_header(name, of_headers_)).first->second;
  const Algorithm& entry = catalogued(name);
  return entry.about.approximate ? made_.emplace(name, with_tolerance(entry, tolerance_)).first->second : entry;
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
