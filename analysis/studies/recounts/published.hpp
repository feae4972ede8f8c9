// The papers' printed figures, as transcribed in tables/published/. They are only ever compared against.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/rational.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

using PublishedRow = std::map<std::string, std::string>;

std::vector<PublishedRow> published_rows(std::string_view file);

// A recounted number beside the printed one, if the transcription kept that.
struct Recounted {
  std::string group;  // the algorithm, as the paper abbreviates it
  std::string name;
  Rational computed;
  std::optional<Rational> published;
  std::optional<unsigned> places{};  // the paper rounds it to this many decimals

  [[nodiscard]] bool differs() const;
  [[nodiscard]] std::string text(const Rational& value) const;
};

using RecountedRow = std::vector<Recounted>;

// An algorithm under a paper's abbreviation. In lower case, that is the prefix of its columns in the data.
struct Rival {
  std::string label;
  std::string algorithm;
};

std::optional<Rational> published_number(const PublishedRow& row, const std::string& group, std::string_view name);

// One Recounted for each of the convention's columns. `printed` may be null.
void append_recounted(RecountedRow& row, const Rival& rival, const Convention& convention, const Rationals& counts,
                      const PublishedRow* printed);

// "match", "differs" or "unpublished".
std::string status_of(const RecountedRow& row);

// Such as "CS compare 18, not 17". Times and ratios are left out where they only follow from a differing count.
Strings differences_in(const RecountedRow& row);

// Adds a line of computed figures and, beneath it, a line of published ones. `key` opens both; `remarks` close them.
void add_recounted_lines(Table& table, const Strings& key, const RecountedRow& row, const Strings& remarks);
std::vector<Column> recounted_columns(const Strings& key, const RecountedRow& row, const Strings& remarks);

// The keys status, computed, published and differences.
Json json_recounted(const RecountedRow& row);

}  // namespace clipcount::analysis
