// Streams a text file, whatever its encoding and however long its lines.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "base/files.hpp"
#include "base/text_decoder.hpp"

namespace clipcount::analysis {

// Any member that reads may throw BadInput.
class TextStream {
 public:
  explicit TextStream(const FilePath& path);  // "-" is standard input
  TextStream(std::string name, std::string_view text) : name_(std::move(name)), text_(text) {}

  // The text not yet read: at least that many bytes, unless the file ends first. Valid until more is read or asked for.
  std::string_view ahead(std::size_t bytes) {
    while (text_.size() - at_ < bytes && refill()) continue;
    return {text_.data() + at_, text_.size() - at_};
  }

  // Passes over bytes that ahead() has shown, without looking for line ends among them.
  void skip(std::size_t bytes) { at_ += bytes; }

  bool at_end() { return at_ == text_.size() && ahead(1).empty(); }

  // Both give '\0' at the end.
  char peek() { return at_end() ? '\0' : text_[at_]; }
  char take() {
    if (at_end()) return '\0';
    const char taken = text_[at_++];
    if (taken == '\n' || (taken == '\r' && peek() != '\n')) ++line_;
    return taken;
  }

  // By the line ends that take() has met.
  [[nodiscard]] std::size_t line() const { return line_; }

  // Such as "'in.csv' line 3". Text from the command line has no lines to tell apart.
  [[nodiscard]] std::string place(std::size_t line) const;
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  bool refill();

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, nullptr};
  TextDecoder decoder_;
  std::string text_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
};

}  // namespace clipcount::analysis
