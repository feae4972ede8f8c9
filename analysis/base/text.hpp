// Small operations on strings.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace clipcount::analysis {

using Strings = std::vector<std::string>;

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
std::string_view trimmed(std::string_view text);
Strings split(std::string_view text, std::string_view separator);
std::string joined(const Strings& parts, std::string_view separator);

template <class Items, class TextOf>
Strings texts_of(const Items& items, TextOf text_of) {
  Strings texts;
  for (const auto& item : items) texts.emplace_back(std::invoke(text_of, item));
  return texts;
}

// "a", "a and b", "a, b and c".
std::string listed(const Strings& parts, const std::string& last_link = "and");

// Valid UTF-8 on one line: control characters and stray bytes become \xNN.
std::string printable(std::string_view text);

// A user's text for an error message: printable, in quotes, and cut short if it is long.
std::string in_quotes(std::string_view text);

// Quoted if need be, so that a POSIX shell reads it back as one word.
std::string shell_word(std::string_view text);

// The number of characters in valid UTF-8.
std::size_t width_of(std::string_view text);
std::string first_characters(std::string_view text, std::size_t count);

// The name, with a number after it if it is taken.
std::string unlike_any_of(const Strings& taken, const std::string& name);

// "1 case", "2 cases".
std::string counted_noun(std::size_t count, std::string_view noun);

// Such as "LSSA is" or "LSSA and NLN are".
inline std::string with_verb(const Strings& names, const char* singular, const char* plural) {
  return listed(names) + " " + (names.size() == 1 ? singular : plural);
}

}  // namespace clipcount::analysis
