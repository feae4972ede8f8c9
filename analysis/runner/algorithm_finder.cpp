#include "runner/algorithm_finder.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/files.hpp"
#include "catalogue/catalogue.hpp"

namespace clipcount::analysis {
namespace {

// Nothing if the name is for the catalogue.
std::optional<std::string> header_named(const std::string& name) {
  const Algorithm* const entry = find_catalogued(name);
  if (entry != nullptr && entry->name == name) return std::nullopt;
  if (is_file(name)) return name;
  if (std::string header = name + ".hpp"; is_file(header)) {
    if (entry == nullptr) return header;
    throw BadInput("{} could be {} from the catalogue or the header {}; write one of those", in_quotes(name),
                   entry->name, header);
  }
  return name.find_first_of("./") == std::string::npos ? std::nullopt : std::optional(name);
}

}  // namespace

const Algorithm& AlgorithmFinder::find(const std::string& typed) {
  const std::optional<std::string> header = header_named(typed);
  const std::string name = header ? *header : catalogued(typed).name;
  if (const auto known = made_.find(name); known != made_.end()) return known->second;
  if (header) return made_.emplace(name, algorithm_in_header(name, for_headers_)).first->second;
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
      const Algorithm* algorithm = &find(is_file(name) ? name : std::string(trimmed(name)));
      if (std::ranges::count(found, algorithm) == 0) found.push_back(algorithm);
    }
  }
  return found;
}

}  // namespace clipcount::analysis
