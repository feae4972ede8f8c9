// A convention sums the tally's kinds into the columns that a paper prints.
#pragma once

#include <clipcount/counted/tally.hpp>
#include <string_view>
#include <vector>

namespace clipcount {

struct Convention {
  struct Column {
    std::string_view name;
    std::vector<Kind> kinds;

    [[nodiscard]] std::int64_t count(const Tally& tally) const {
      std::int64_t sum = 0;
      for (const Kind kind : kinds) sum += tally[kind];
      return sum;
    }
  };

  std::string_view name;
  std::vector<Column> columns;

  [[nodiscard]] std::vector<std::int64_t> counts(const Tally& tally) const {
    std::vector<std::int64_t> sums;
    sums.reserve(columns.size());
    for (const Column& column : columns) sums.push_back(column.count(tally));
    return sums;
  }
};

inline const std::vector<Convention>& conventions() {
  using enum Kind;
  const auto alone = [](Kind kind) { return Convention::Column{name_of(kind), {kind}}; };
  static const std::vector<Convention> all{
      {"plain", {alone(compare), alone(add), alone(sub), alone(mul), alone(div), alone(neg), alone(abs)}},
      {"nln", {{"compare", {compare, code_test, flag_test}}, alone(add), alone(sub), alone(mul), alone(div)}},
      {"bui-skala",
       {{"assign", {assign, code_assign}},
        {"compare", {compare, code_test}},
        {"add_sub", {add, sub, code_add}},
        alone(mul),
        alone(div)}},
      {"liang-barsky", {{"add_sub", {add, sub, neg}}, alone(mul), alone(div)}},
  };
  return all;
}

// Null if no convention has that name.
inline const Convention* find_convention(std::string_view name) {
  for (const Convention& convention : conventions()) {
    if (convention.name == name) return &convention;
  }
  return nullptr;
}

}  // namespace clipcount
