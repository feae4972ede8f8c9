// Streams text line by line, whatever its line ends.
#pragma once

#include <optional>

#include "base/text_stream.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t longest_line = 1 << 16;  // bytes

class Lines {
 public:
  explicit Lines(TextStream& text) : text_(text) {}

  // Without its line end, and valid until the next call. Nothing at the end of the file. Throws BadInput.
  std::optional<std::string_view> next();

  // As much of the text after the last line as one line may hold. It is not passed over, and is valid until the next
  // call.
  std::string_view following() { return text_.ahead(longest_line).substr(0, longest_line); }

  // Such as "'in.csv' line 3", for the line last returned.
  [[nodiscard]] std::string place() const { return place(number_); }
  [[nodiscard]] std::string place(std::size_t line) const { return text_.place(line); }
  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] const std::string& name() const { return text_.name(); }

 private:
  TextStream& text_;
  std::size_t without_return_ = 0;  // how many of the bytes ahead are known to hold no carriage return
  std::size_t number_ = 0;
};

}  // namespace clipcount::analysis
