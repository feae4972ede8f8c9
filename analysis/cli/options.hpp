// Everything that the command line can say. Each command reads the fields that it declares.
#pragma once

#include <optional>
#include <string>

#include "support/text.hpp"

namespace clipcount::analysis {

struct Options {
  std::string format = "text";
  std::optional<std::string> convention;
  std::string algorithm;
  Strings algorithms;
  std::optional<std::string> window;
  std::optional<std::string> segment;
  std::optional<std::string> input;
  bool trace = false;
  std::string table;
  std::optional<std::string> by;
  bool generic = false;
  std::optional<std::string> out;
};

}  // namespace clipcount::analysis
