// Something that the reader of an algorithm's counts or verdict should know.
#pragma once

#include <string>
#include <vector>

namespace clipcount::analysis {

// The algorithm's name goes between the two halves of the sentence. A paper uses another name than a terminal does.
struct Caveat {
  std::string before_name, after_name;
  std::string advice{};  // a further sentence, for the author of the code and not for the reader of a paper
  bool holds_on_machine_numbers = true;

  [[nodiscard]] std::string for_reader(const std::string& name) const { return before_name + name + after_name; }
  [[nodiscard]] std::string for_author(const std::string& name) const {
    return for_reader(name) + (advice.empty() ? "" : " " + advice);
  }
};

using Caveats = std::vector<Caveat>;

}  // namespace clipcount::analysis
