// Streams a text file line by line, whatever its encoding and line ends.
#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/files.hpp"
#include "base/text_decoder.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t longest_line = 1 << 16;  // bytes

class Lines {
 public:
  // "-" is standard input. Throws BadInput, as does next().
  explicit Lines(const FilePath& path);

  // For text that is already in memory, and outlives this.
  Lines(std::string name, std::string_view text);

  // Without its line end, and valid until the next call. Nothing at the end of the file.
  std::optional<std::string_view> next();

  // Such as "'in.csv' line 3", for the line last returned.
  [[nodiscard]] std::string place() const { return place(number_); }
  [[nodiscard]] std::string place(std::size_t line) const;
  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  bool refill();

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  TextDecoder decoder_;
  std::string text_;
  std::size_t at_ = 0;
  std::size_t next_return_ = 0;  // the first carriage return at or after at_, or the size of the text
  std::size_t number_ = 0;
  bool after_return_ = false;
};

}  // namespace clipcount::analysis
