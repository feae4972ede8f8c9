#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace clipcount::analysis {

// Thrown to give up one path or one case. If nothing catches it, the whole command is undecided. The message gives the
// reason, and names the flag that raises a budget if that would help.
class GaveUp : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A user's code does something that clipcount has no model of. Its other paths can still be followed.
class NotModelled : public GaveUp {
 public:
  explicit NotModelled(const std::string& what, std::string where = "") : GaveUp(what), place(std::move(where)) {}

  std::string place;  // FILE:LINE, if that is known
};

}  // namespace clipcount::analysis
