cmake_minimum_required(VERSION 3.22)
project(clipcount VERSION 0.4.0 LANGUAGES CXX
  DESCRIPTION "Compares line-clipping algorithms by counting their operations")

option(CLIPCOUNT_PROGRAM "Build the clipcount program" ${PROJECT_IS_TOP_LEVEL})
option(CLIPCOUNT_TESTS "Build the tests and benchmarks" OFF)
option(CLIPCOUNT_WERROR "Treat warnings as errors" OFF)
option(CLIPCOUNT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

foreach(library core counted)
  add_library(clipcount_${library} INTERFACE)
  add_library(clipcount::${library} ALIAS clipcount_${library})
  set_target_properties(clipcount_${library} PROPERTIES EXPORT_NAME ${library})
  target_compile_features(clipcount_${library} INTERFACE cxx_std_20)
  target_include_directories(clipcount_${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${library}/include> $<INSTALL_INTERFACE:include>)
endforeach()
target_link_libraries(clipcount_counted INTERFACE clipcount_core)

if(CLIPCOUNT_PROGRAM)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
  endif()

  add_library(clipcount_checks INTERFACE)
  target_compile_options(clipcount_checks INTERFACE -Wall -Wextra -Wpedantic $<$<BOOL:${CLIPCOUNT_WERROR}>:-Werror>)
  if(CLIPCOUNT_SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(clipcount_checks INTERFACE ${sanitizers} -D_GLIBCXX_ASSERTIONS)
    target_link_options(clipcount_checks INTERFACE ${sanitizers})
  endif()

  add_subdirectory(analysis)
  if(CLIPCOUNT_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)  # only for the target that asks for it, in cmake/layers.cmake
endif()

if(PROJECT_IS_TOP_LEVEL OR CLIPCOUNT_PROGRAM)
  include(cmake/packaging.cmake)
endif()
