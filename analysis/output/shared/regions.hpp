// Regions and outcomes in words. Their codes, such as LB, could each be a region, an outcome or an algorithm.
#pragma once

#include "cases/outcome.hpp"
#include "output/formats/table.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

std::string in_words(const Region& region);       // LB is "bottom left"
std::string in_words(const RegionPair& regions);  // LM-CT is "left to top"
std::string in_words(const Outcome& outcome);     // LB is "cut left & bottom"

// Several outcomes, one for each line of a list: "cut left", then "top".
Strings in_words(const std::vector<Outcome>& alternatives);

// The codes of regions, outcomes or the like.
template <class Items>
Strings codes_of(const Items& items) {
  return texts_of(items, [](const auto& item) { return item.code(); });
}

// For tables that are too long for words.
Strings key_to_codes();
std::string key_to_signs();
inline std::string key_to_outcodes(const ClipProblem& problem) {
  return "An outcode lists the boundaries that an end is beyond: Left, Right, Bottom, Top, Hither, Yon; 0 for none." +
         problem.subject.words.on_outcodes;
}

// A word for each region of P1, down, and of P2, across. It is detail, and for readers only.
Table region_pair_table(std::string title, const std::vector<Strings>& words, Strings notes);

}  // namespace clipcount::analysis
