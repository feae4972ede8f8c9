# Installation, the CMake package and the Debian package. The program finds its data at ../share and ../include.
include(CMakePackageConfigHelpers)

install(DIRECTORY core/include/ counted/include/ DESTINATION include)
install(TARGETS clipcount_core clipcount_counted EXPORT clipcount)
install(EXPORT clipcount NAMESPACE clipcount:: FILE clipcountConfig.cmake DESTINATION share/cmake/clipcount)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/clipcountConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/clipcountConfigVersion.cmake DESTINATION share/cmake/clipcount)
install(FILES LICENSE DESTINATION share/doc/clipcount RENAME copyright)

if(NOT CLIPCOUNT_PROGRAM)
  return()
endif()

set(data_folders reports examples)
install(TARGETS clipcount DESTINATION bin)
install(DIRECTORY ${data_folders} DESTINATION share/clipcount PATTERN __pycache__ EXCLUDE)
file(GLOB front_ends CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/analysis/runner analysis/runner/*/worker)
list(TRANSFORM front_ends REPLACE "/worker$" "")
foreach(language IN LISTS front_ends)
  install(DIRECTORY analysis/runner/${language}/worker/ DESTINATION share/clipcount/workers/${language}
    PATTERN __pycache__ EXCLUDE)
endforeach()
install(DIRECTORY analysis/problems/definitions DESTINATION share/clipcount/include/problems)
install(DIRECTORY analysis/runner/protocol DESTINATION share/clipcount/include/runner)
install(FILES analysis/recording/event.hpp DESTINATION share/clipcount/include/recording)
install(DIRECTORY docs DESTINATION share/doc/clipcount)
install(FILES README.md CITATION.cff CONTRIBUTING.md LICENSE DESTINATION share/doc/clipcount)

# The program writes both from the definitions of its commands.
function(install_what_it_prints flag path)
  set(printed ${PROJECT_BINARY_DIR}/printed${flag})
  install(CODE "execute_process(COMMAND [[$<TARGET_FILE:clipcount>]] ${flag} OUTPUT_FILE [[${printed}]] COMMAND_ERROR_IS_FATAL ANY)")
  cmake_path(GET path PARENT_PATH folder)
  cmake_path(GET path FILENAME name)
  install(FILES ${printed} DESTINATION ${folder} RENAME ${name})
endfunction()
install_what_it_prints(--man-page share/man/man1/clipcount.1)
install_what_it_prints(--bash-completion share/bash-completion/completions/clipcount)

# The build tree links to the same files under the same names.
function(link_into_build source link)
  if(NOT EXISTS ${PROJECT_BINARY_DIR}/${link})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${source} ${PROJECT_BINARY_DIR}/${link} SYMBOLIC)
  endif()
endfunction()
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/clipcount/workers ${PROJECT_BINARY_DIR}/share/clipcount/include/problems
  ${PROJECT_BINARY_DIR}/share/clipcount/include/runner ${PROJECT_BINARY_DIR}/include/clipcount)
foreach(folder IN LISTS data_folders)
  cmake_path(GET folder FILENAME name)
  link_into_build(${folder} share/clipcount/${name})
endforeach()
foreach(language IN LISTS front_ends)
  link_into_build(analysis/runner/${language}/worker share/clipcount/workers/${language})
endforeach()
link_into_build(analysis/problems/definitions share/clipcount/include/problems/definitions)
link_into_build(analysis/runner/protocol share/clipcount/include/runner/protocol)
link_into_build(analysis/recording share/clipcount/include/recording)
foreach(library core counted)
  link_into_build(${library}/include/clipcount/${library} include/clipcount/${library})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "the clipcount authors")
set(CPACK_PACKAGE_DESCRIPTION [[
clipcount counts the comparisons and arithmetic of line clippers exactly, and
independently of any machine. It regenerates the tables of the published
papers, proves or refutes claims about the counts for every real input, and
compares a clipper of your own with the known ones.
The package also has the header-only C++20 libraries of clippers and of
counting scalars.]])
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:11), python3-matplotlib")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "clang, llvm-dev")
include(CPack)
