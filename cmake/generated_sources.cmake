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

# Compiles the folders' sources as one unit. Instantiating Boost, the JSON library and the containers once a unit
# instead of once a file cuts the build to a fraction. So names must be unique within a unit, even private ones.
function(clipcount_add_unit target name release_option)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/units/${name}.cpp)
  clipcount_write_includes(${unit} ${sources})
  set_source_files_properties(${unit} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:${release_option}>)
  target_sources(${target} PRIVATE ${unit})
endfunction()
