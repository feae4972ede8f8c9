#include "studies/recounts/paper_tables.hpp"

#include <algorithm>

#include "base/bad_input.hpp"

namespace clipcount::analysis {

const Strings& paper_table_names() {
  static const Strings names{"nln-fig6", "nln-fig7", "nln-fig8", "bui-skala-1", "bui-skala-2"};
  return names;
}

Document paper_table(std::string_view name) {
  if (std::ranges::count(paper_table_names(), name) == 0) {
    throw BadInput("unknown table {}; choose one of {}", in_quotes(name), joined(paper_table_names(), ", "));
  }
  const int number = name.back() - '0';
  return name.starts_with("nln") ? nln_figure(number) : bui_skala_table(number);
}

}  // namespace clipcount::analysis
