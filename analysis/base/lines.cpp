#include "base/lines.hpp"

#include <cstring>

#include "base/bad_input.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

// NOLINTNEXTLINE(clang-analyzer-unix.Stream): file_ closes it
Lines::Lines(const FilePath& path)
    : name_(path == "-" ? "standard input" : in_quotes(path.string())),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
            [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); }) {
  if (!file_) throw BadInput("cannot read {}: {}", name_, std::strerror(errno));
}

Lines::Lines(std::string name, std::string_view text)
    : name_(std::move(name)), file_(fmemopen(const_cast<char*>(text.data()), text.size(), "rb"), [](std::FILE* file) {
        return std::fclose(file);
      }) {
  if (!file_) throw BadInput("cannot read {}: {}", name_, std::strerror(errno));
}

std::string Lines::place(std::size_t line) const { return fmt::format("{} line {}", name_, line); }

bool Lines::refill() {
  text_.erase(0, std::exchange(at_, 0));
  std::string bytes(longest_line, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file_.get()));
  if (std::ferror(file_.get()) != 0) throw BadInput("cannot read {}: {}", name_, std::strerror(errno));
  try {
    bytes.empty() ? decoder_.finish() : decoder_.decode(bytes, text_);
  } catch (const BadInput& error) {
    throw error.at(name_);
  }
  next_return_ = std::min(text_.find('\r'), text_.size());
  return !bytes.empty();
}

std::optional<std::string_view> Lines::next() {
  for (bool more = true;; more = refill()) {
    if (at_ < text_.size() && std::exchange(after_return_, false) && text_[at_] == '\n') ++at_;
    if (next_return_ < at_) next_return_ = std::min(text_.find('\r', at_), text_.size());
    const std::string_view rest = std::string_view(text_).substr(at_, next_return_ - at_);
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (line.size() > longest_line) throw BadInput("{}: it is longer than {} bytes", place(number_ + 1), longest_line);

    const std::size_t end = at_ + line.size();
    if (end == text_.size() && more) continue;
    if (at_ == text_.size()) return std::nullopt;
    after_return_ = end < text_.size() && text_[end] == '\r';
    at_ = std::min(end + 1, text_.size());
    ++number_;
    return line;
  }
}

}  // namespace clipcount::analysis
