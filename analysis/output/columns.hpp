// Counts and results, in tables and in JSON.
#pragma once

#include <clipcount/counted/convention.hpp>

#include "base/problem.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

// Throws BadInput.
const Convention& convention_named(std::string_view name);

Rationals counts_in(const Convention& convention, const Tally& tally);
void add_count_columns(Table& table, const Convention& convention, const std::string& group = "");
void append_counts(Row& row, const Rationals& counts);
Json json_counts(const Convention& convention, const Rationals& counts);

std::string range_text(std::int64_t low, std::int64_t high);
std::string clipped_text(const Clipped<Rational>& clipped);
Json json_clipped(const Clipped<Rational>& clipped);

}  // namespace clipcount::analysis
