# How the program's sources are compiled.
#
# Most of a file's time goes on the libraries' templates. A unity build, which is the default, pays for them once for a
# group of files. So a name must be unique within its layer, even in an unnamed namespace.

# Lists the sources in compile_commands.json as they would be compiled alone, for clangd and clang-tidy. The target is
# never built. The targets that are built stay out of that list, since they name unity files.
function(clipcount_list_sources target)
  if(NOT TARGET clipcount_each_source)
    add_library(clipcount_each_source OBJECT EXCLUDE_FROM_ALL)
    set_target_properties(clipcount_each_source PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS ON)
  endif()
  target_sources(clipcount_each_source PRIVATE ${ARGN})
  target_link_libraries(clipcount_each_source PRIVATE ${target})
endfunction()

# The target clipcount_LAYER, from the folder LAYER. The other arguments are what it links.
function(clipcount_add_layer layer)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/worker/[^/]*$")  # compiled with users' headers
  set(target clipcount_${layer})
  clipcount_list_sources(${target} ${sources})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})
  target_link_libraries(${target} PUBLIC ${ARGN})

  # No layer waits for another to be compiled. Each study is a group of its own, so that editing one stays quick.
  set_target_properties(${target} PROPERTIES OPTIMIZE_DEPENDENCIES ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    set(group ${layer})
    if(source MATCHES "/analysis/studies/([^/]+)/[^/]+$")
      set(group ${CMAKE_MATCH_1})
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_link_libraries(${target} PRIVATE clipcount_layer_options)
endfunction()

# For files that need more optimisation than the layers get.
function(clipcount_compile_apart option)
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:${option}>"
    SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
