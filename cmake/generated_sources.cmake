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
#include "support/embedded.hpp"
#include <stdexcept>
std::string_view clipcount::analysis::embedded_file(std::string_view path) {
@lookups@  throw std::logic_error("no such embedded file");
}
]])
endfunction()

# Compiles each folder as one unit: parsing Boost and the JSON library once a folder keeps the build short.
function(clipcount_add_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
    target_sources(${target} PRIVATE ${sources})
  endforeach()
endfunction()
