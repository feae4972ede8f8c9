// Regions and outcomes in words. Their codes, such as LB, could each be a region, an outcome or an algorithm.
#pragma once

#include "output/formats/table.hpp"

namespace clipcount::analysis {

// Each also takes several codes joined by " or ".
std::string region_in_words(std::string_view code);   // LB is "bottom left"
std::string outcome_in_words(std::string_view code);  // LB is "cut left & bottom"

// A segment's "LM to CT (LT)" is "left to top, cut left & top". A line's "up (BT)" is "heading up, cut bottom & top".
std::string geometry_in_words(std::string_view codes);

// For tables that are too long for words.
Strings key_to_codes();
std::string key_to_signs();

// A word for each region of P1, down, and of P2, across. It is detail, and for readers only.
Table region_pair_table(std::string title, const std::vector<Strings>& words, Strings notes);

}  // namespace clipcount::analysis
