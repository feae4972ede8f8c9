#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace clipcount::analysis {

// Turns a file's bytes, a piece at a time, into text in which ASCII is ASCII. UTF-16 becomes UTF-8 and a byte-order
// mark is dropped; anything else passes through, so that a legacy code page does no harm outside text columns.
class TextDecoder {
 public:
  // Appends to `text`. The first piece holds the file's first four bytes, if it has that many. Throws BadInput.
  void decode(std::string_view bytes, std::string& text);
  void finish() const;

 private:
  enum class Encoding : std::uint8_t { undetected, bytes, utf16_little, utf16_big };

  void detect(std::string_view& bytes);

  Encoding encoding_ = Encoding::undetected;
  std::string unfinished_;  // the start of a UTF-16 character
};

}  // namespace clipcount::analysis
