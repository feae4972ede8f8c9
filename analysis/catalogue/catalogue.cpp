#include "catalogue/catalogue.hpp"

#include "base/bad_input.hpp"
#include "base/names.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"

namespace clipcount::analysis {

const Algorithms& catalogue() {
  static const Algorithms algorithms = [] {
    Algorithms all;
    const auto add = [&]<class Entry, class Clip>(Entry /*entry*/, Clip clip) {
      static const TemplateAlgorithm<typename Entry::Definition, Clip, Entry::about.approximate> algorithm(
          {}, Entry::about, clip);
      all.push_back(&algorithm);
    };
    for_each_entry(add);
    for_each_rectangle_form(add);
    return all;
  }();
  return algorithms;
}

std::unique_ptr<Algorithm> form_for(const ClipProblem& problem, const Algorithm& entry) {
  std::unique_ptr<Algorithm> form = entry.copy_for(problem);
  for_each_volume_form([&]<class Entry>(Entry /*entry*/, auto clip) {
    using Definition = typename Entry::Definition;
    if (Entry::about.name == entry.name && problem.has_key_of(Definition::signature))
      form = TemplateAlgorithm(Definition(), Entry::about, clip).copy();
  });
  return form;
}

const std::vector<About>& descriptions() {
  static const std::vector<About> of_each = [] {
    std::vector<About> all;
    for (const Algorithm* algorithm : catalogue()) all.push_back(algorithm->about);
    return all;
  }();
  return of_each;
}

Algorithms published_among(Algorithms algorithms) {
  std::erase_if(algorithms, [](const Algorithm* algorithm) { return algorithm->about.origin != Origin::published; });
  return algorithms;
}

const About* find_description(std::string_view name) {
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
        std::ranges::find(descriptions(), own_key, [](const About& each) { return name_key(each.name); });
    if (found != descriptions().end()) return &*found;
  }
  return nullptr;
}

const About& description_of(std::string_view name) {
  if (const About* about = find_description(name)) return *about;
  if (name_key(name) == "buiskala")
    throw BadInput("Bui and Skala have two algorithms; did you mean lssa, for segments, or lsa, for lines?");
  Strings names{"nicholl-lee-nicholl"};
  for (const About& about : descriptions()) names.emplace_back(about.name);
  throw BadInput("{}", unknown_name_text("algorithm", name, names, "`clipcount list` shows the catalogue"));
}

const Algorithm& catalogued(std::string_view name) {
  return **std::ranges::find(catalogue(), description_of(name).name, &Algorithm::name);
}

}  // namespace clipcount::analysis
