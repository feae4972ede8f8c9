#include "input/headers/starter.hpp"

#include "base/bad_input.hpp"
#include "base/files.hpp"

namespace clipcount::analysis {

Document write_starter(const std::string& name) {
  FilePath path = name;
  if (!path.has_filename()) throw BadInput("new needs a name for the header, such as `clipcount new mine`");
  if (path.extension() != ".hpp" && path.extension() != ".h") path += ".hpp";
  if (exists(symlink_status(path))) throw BadInput("{} already exists", in_quotes(path.string()));
  write_file(path, read_file(installed("share/clipcount/examples/starter.hpp")));

  const std::string word = shell_word(path.string());
  return {{{.title = "Wrote " + path.string(),
            .notes = {"Change it, then try:", "  clipcount verify " + word, "  clipcount compare " + word + " nln"}}},
          {{"header", path.string()}}};
}

}  // namespace clipcount::analysis
