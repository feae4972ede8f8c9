#include "catalogue/catalogue.hpp"

#include "base/bad_input.hpp"
#include "base/names.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"

namespace clipcount::analysis {

const std::vector<Algorithm>& catalogue() {
  static const std::vector<Algorithm> algorithms = [] {
    std::vector<Algorithm> all;
    for_each_entry([&](auto entry, auto clip) { all.push_back(make_algorithm(entry, clip)); });
    return all;
  }();
  return algorithms;
}

Algorithms exact_algorithms_for(Problem problem) {
  Algorithms found;
  for (const Algorithm& algorithm : catalogue()) {
    if (algorithm.problem() == problem && algorithm.symbolic) found.push_back(&algorithm);
  }
  return found;
}

Algorithms published_among(Algorithms algorithms) {
  std::erase_if(algorithms, [](const Algorithm* algorithm) { return algorithm->about.origin != Origin::published; });
  return algorithms;
}

const Algorithm* find_catalogued(std::string_view name) {
  // Each may open a longer name, as in CS-3d.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> other_names{
      {{"", ""},
       {"cs", "cohensutherland"},
       {"lb", "liangbarsky"},
       {"nichollleenicholl", "nln"},
       {"sobkowpospisilyang", "sobkow"},
       {"duvanenkorobbinsgyurcsik", "duvanenko"},
       {"devai", "quickclip"},
       {"d\u00e9vai", "quickclip"}}};
  const std::string key = name_key(joined(split(name, " and "), ""));
  for (const auto& [other, own] : other_names) {
    if (!key.starts_with(other)) continue;
    const std::string own_key = std::string(own) + key.substr(other.size());
    const auto found =
        std::ranges::find(catalogue(), own_key, [](const Algorithm& each) { return name_key(each.name); });
    if (found != catalogue().end()) return &*found;
  }
  return nullptr;
}

const Algorithm& catalogued(std::string_view name) {
  if (const Algorithm* algorithm = find_catalogued(name)) return *algorithm;
  if (name_key(name) == "buiskala")
    throw BadInput("Bui and Skala have two algorithms; did you mean lssa, for segments, or lsa, for lines?");
  Strings names{"nicholl-lee-nicholl"};
  for (const Algorithm& algorithm : catalogue()) names.push_back(algorithm.name);
  throw BadInput("{}", unknown_name_text("algorithm", name, names, "`clipcount list` shows the catalogue"));
}

}  // namespace clipcount::analysis
