# Installation, the CMake package and the Debian package. The program finds its data at ../share and ../include.
include(CMakePackageConfigHelpers)

install(DIRECTORY core/include/ counted/include/ DESTINATION include)
install(TARGETS clipcount_core clipcount_counted EXPORT clipcount)
install(EXPORT clipcount NAMESPACE clipcount:: FILE clipcountConfig.cmake DESTINATION share/cmake/clipcount)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/clipcountConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/clipcountConfigVersion.cmake DESTINATION share/cmake/clipcount)

if(NOT CLIPCOUNT_PROGRAM)
  return()
endif()

set(data_folders reports examples analysis/variants/worker)
install(TARGETS clipcount DESTINATION bin)
install(DIRECTORY ${data_folders} DESTINATION share/clipcount PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs DESTINATION share/doc/clipcount)
install(FILES README.md DESTINATION share/doc/clipcount)

# The build tree links to the same files under the same names.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/clipcount ${PROJECT_BINARY_DIR}/include/clipcount)
foreach(folder IN LISTS data_folders)
  cmake_path(GET folder FILENAME name)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/clipcount/${name} SYMBOLIC)
endforeach()
foreach(library core counted)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${library}/include/clipcount/${library}
    ${PROJECT_BINARY_DIR}/include/clipcount/${library} SYMBOLIC)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The clipcount maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:11), python3-matplotlib")
include(CPack)
