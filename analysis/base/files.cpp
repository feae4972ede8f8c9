#include "base/files.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <sstream>

#include "base/bad_input.hpp"
#include "base/text.hpp"
#include "base/text_decoder.hpp"

namespace clipcount::analysis {

bool is_file(const FilePath& path) {
  std::error_code ignored;
  return is_regular_file(path, ignored);
}

std::string read_file(const FilePath& path) {
  if (exists(path) && !is_regular_file(path)) {
    throw BadInput("cannot read {}: it is not a regular file", in_quotes(path.string()));
  }
  std::ifstream in(path, std::ios::binary);
  if (!in) throw BadInput("cannot read {}: {}", in_quotes(path.string()), std::strerror(errno));
  std::ostringstream content;
  content << in.rdbuf();
  return content.str();
}

std::string read_text_file(const FilePath& path) {
  std::string text;
  TextDecoder decoder;
  decoder.decode(read_file(path), text);
  decoder.finish();
  return text;
}

void write_file(const FilePath& path, std::string_view content) {
  std::ofstream out(path, std::ios::binary);
  out << content;
  out.close();
  if (!out) throw BadInput("cannot write {}: {}", in_quotes(path.string()), std::strerror(errno));
}

FilePath installed(const FilePath& relative) {
  const FilePath program_folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  for (const FilePath& prefix : {program_folder, program_folder.parent_path()}) {
    if (exists(prefix / relative)) return prefix / relative;
  }
  throw BadInput("the installation is incomplete: {} is missing", relative.string());
}

ScratchFolder::ScratchFolder(const FilePath& parent) {
  std::string name = (parent / ".clipcount-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) {
    throw BadInput("cannot write in {}: {}", in_quotes(parent.string()), std::strerror(errno));
  }
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  remove_all(path_, ignored);
}

}  // namespace clipcount::analysis
