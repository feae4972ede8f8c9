#include "runner/algorithm_finder.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/files.hpp"
#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"

namespace clipcount::analysis {
namespace {

// Nothing if the name is for the catalogue.
std::optional<std::string> header_named(const std::string& name) {
  const About* const entry = find_description(name);
  if (entry != nullptr && entry->name == name) return std::nullopt;
  if (is_file(name)) return name;
  if (std::string header = name + ".hpp"; is_file(header)) {
    if (entry == nullptr) return header;
    throw BadInput("{} could be {} from the catalogue or the header {}; write one of those", in_quotes(name),
                   entry->name, header);
  }
  return name.find_first_of("./") == std::string::npos ? std::nullopt : std::optional(name);
}

// Null if the name is for something else.
const PolygonAlgorithm* polygon_clipper_named(const std::string& name) {
  if (header_named(name)) return nullptr;
  const auto found = std::ranges::find(polygon_catalogue(), description_of(name).name, &PolygonAlgorithm::name);
  return found == polygon_catalogue().end() ? nullptr : *found;
}

}  // namespace

const Algorithm& AlgorithmFinder::find(const std::string& typed) {
  const std::optional<std::string> header = header_named(typed);
  const std::string name = header ? *header : catalogued(typed).name;
  if (const auto known = made_.find(name); known != made_.end()) return *known->second;
  if (header) return *made_.emplace(name, algorithm_in_file(name, for_headers_)).first->second;
  const auto* approximate = catalogued(name).as<ApproximateAlgorithm>();
  return approximate == nullptr ? catalogued(name) : *(made_[name] = approximate->with_tolerance(tolerance_));
}

Algorithms AlgorithmFinder::find_all(const Strings& names, PolygonAlgorithms* polygon_clippers) {
  Algorithms found;
  const auto add_once = [](auto& list, auto* item) {
    if (std::ranges::count(list, item) == 0) list.push_back(item);
  };
  for (const Algorithm* entry : catalogue()) {
    if (names.empty() && has_cases(entry->problem())) found.push_back(&find(entry->name));
  }
  for (const std::string& list : names) {
    for (const std::string& word : is_file(list) ? Strings{list} : split(list, ",")) {
      const std::string name(is_file(word) ? word : trimmed(word));
      const PolygonAlgorithm* const for_polygons = polygon_clippers != nullptr ? polygon_clipper_named(name) : nullptr;
      for_polygons != nullptr ? add_once(*polygon_clippers, for_polygons) : add_once(found, &find(name));
    }
  }
  return found;
}

}  // namespace clipcount::analysis
