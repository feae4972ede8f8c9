// The papers' printed figures, as transcribed in published/. They are only ever compared against.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/number_text.hpp"
#include "input/named_rows.hpp"

namespace clipcount::analysis {

std::vector<NamedRow> published_rows(const std::string& file);

// A recounted number beside the printed one, if the transcription kept that.
struct Recounted {
  std::string group;  // the algorithm, as the paper abbreviates it
  std::string name;
  Rational computed;
  std::optional<Rational> published;
  std::optional<unsigned> places{};  // the paper rounds it to this many decimals

  [[nodiscard]] bool differs() const;
};

using RecountedRow = std::vector<Recounted>;

// An algorithm under a paper's abbreviation. In lower case, that is the prefix of its columns in the data.
struct Rival {
  std::string label;
  std::string algorithm;
};

std::optional<Rational> published_number(const NamedRow& row, const std::string& group, std::string_view name);

// One Recounted for each of the convention's columns. `printed` may be null.
void append_recounted(RecountedRow& row, const Rival& rival, const Convention& convention, const Rationals& counts,
                      const NamedRow* printed);

enum class AgainstPrint : std::uint8_t { match, differs, unpublished };
AgainstPrint status_of(const RecountedRow& row);

// Times and ratios are left out where they only follow from a differing count.
RecountedRow differences_in(const RecountedRow& row);

// How many of the published rows match their recount.
struct Agreement {
  std::size_t matching = 0;
  std::size_t published = 0;

  void add(const RecountedRow& row);
};

}  // namespace clipcount::analysis
