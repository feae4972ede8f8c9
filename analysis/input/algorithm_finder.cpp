#include "input/algorithm_finder.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "catalogue/catalogue.hpp"

namespace clipcount::analysis {
namespace {

bool names_header(const std::string& name) {
  if (std::ranges::count(catalogue(), name, &Algorithm::name) > 0) return false;
  return name.find_first_of("./") != std::string::npos || is_file(name);
}

}  // namespace

const Algorithm& AlgorithmFinder::find(const std::string& name) {
  if (const auto known = made_.find(name); known != made_.end()) return known->second;
  if (names_header(name)) return made_.emplace(name, algorithm_in_header(name, for_headers_)).first->second;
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
