#include "runner/headers/starter.hpp"

#include "base/bad_input.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

FilePath write_starter(const std::string& name) {
  FilePath path = name;
  if (!path.has_filename()) throw BadInput("new needs a name for the header, such as `clipcount new mine`");
  if (path.extension() != ".hpp" && path.extension() != ".h") path += ".hpp";
  if (exists(symlink_status(path))) throw BadInput("{} already exists", in_quotes(path.string()));
  write_file(path, read_file(installed("share/clipcount/examples/starter.hpp")));

  return path;
}

}  // namespace clipcount::analysis
