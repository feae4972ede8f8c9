// Matches a name as a person typed it against the known ones.
#pragma once

#include <optional>

#include "base/text.hpp"

namespace clipcount::analysis {

// What is compared: the name in lower case, without hyphens, dashes, underscores, spaces and line breaks.
std::string name_key(std::string_view name);

std::optional<std::size_t> find_name(std::string_view typed, const Strings& names);

// Such as "did you mean lssa or lsa?". Empty if no name is near.
std::string did_you_mean(std::string_view typed, const Strings& names);

// "unknown table 'x'; ", then the names that are near, or else `otherwise`.
std::string unknown_name_text(std::string_view what, std::string_view typed, const Strings& names,
                              std::string_view otherwise);

// The index of the name that was meant. Throws BadInput, with the near names or else all of them.
std::size_t choice_among(const Strings& names, std::string_view typed, std::string_view what);

// The same for a list of things, each of which has a name.
template <class Things, class NameOf>
const auto& choice_among(const Things& things, NameOf name_of, std::string_view typed, std::string_view what) {
  Strings names;
  for (const auto& thing : things) names.emplace_back(name_of(thing));
  return things[choice_among(names, typed, what)];
}

}  // namespace clipcount::analysis
