#include "base/text_stream.hpp"

#include <cstring>
#include <utility>

#include "base/bad_input.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

// NOLINTNEXTLINE(clang-analyzer-unix.Stream): file_ closes it
TextStream::TextStream(const FilePath& path)
    : name_(path == "-" ? "standard input" : in_quotes(path.string())),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
            [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); }) {
  if (!file_) throw BadInput("cannot read {}: {}", name_, std::strerror(errno));
}

std::string TextStream::place(std::size_t line) const {
  return !file_ && text_.find('\n') == std::string::npos ? name_ : fmt::format("{} line {}", name_, line);
}

bool TextStream::refill() {
  constexpr std::size_t piece = 1 << 16;
  if (!file_ || std::feof(file_.get()) != 0) return false;
  text_.erase(0, std::exchange(at_, 0));
  std::string bytes(piece, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file_.get()));
  if (std::ferror(file_.get()) != 0) throw BadInput("cannot read {}: {}", name_, std::strerror(errno));
  try {
    decoder_.decode(bytes, text_);
    if (bytes.size() < piece) decoder_.finish();
  } catch (const BadInput& error) {
    throw error.at(name_);
  }
  return true;
}

}  // namespace clipcount::analysis
