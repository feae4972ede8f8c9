# Writes a file that includes the given ones.
function(clipcount_write_includes output)
  list(TRANSFORM ARGN REPLACE "(.+)" "#include \"\\1\"")
  list(JOIN ARGN "\n" includes)
  file(CONFIGURE OUTPUT ${output} CONTENT "@includes@\n" @ONLY)
endfunction()

# Writes the definition of embedded_file() for the given text files.
function(clipcount_embed_files output)
  foreach(path IN LISTS ARGN)
    file(READ ${path} content)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    string(APPEND lookups "  if (path == \"${path}\") return R\"embedded(${content})embedded\";\n")
  endforeach()
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "base/embedded.hpp"
#include <stdexcept>
std::string_view clipcount::analysis::embedded_file(std::string_view path) {
@lookups@  throw std::logic_error("no such embedded file");
}
]])
endfunction()
