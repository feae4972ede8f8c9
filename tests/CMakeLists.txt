find_package(GTest REQUIRED)
find_package(benchmark)

add_executable(clipcount_tests)
clipcount_add_folders(clipcount_tests core counted analysis)
target_include_directories(clipcount_tests PRIVATE .)
target_link_libraries(clipcount_tests PRIVATE clipcount_analysis GTest::gtest_main)
target_compile_options(clipcount_tests PRIVATE -O0)  # they take longer to optimise than to run
add_test(NAME unit COMMAND clipcount_tests --gtest_brief=1)

# Each public header compiles alone, with nothing but the standard library.
file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/include/clipcount/core/*.hpp
  ${PROJECT_SOURCE_DIR}/counted/include/clipcount/counted/*.hpp)
add_test(NAME headers COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only
  -I${PROJECT_SOURCE_DIR}/core/include -I${PROJECT_SOURCE_DIR}/counted/include ${headers})

function(has_test_packages result python)
  execute_process(COMMAND ${python} -c "import matplotlib, pytest" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.25)
  find_program(CLIPCOUNT_PYTHON python3 VALIDATOR has_test_packages REQUIRED)
else()
  find_program(CLIPCOUNT_PYTHON python3 HINTS /usr/bin REQUIRED)
endif()
add_test(NAME program COMMAND ${CLIPCOUNT_PYTHON} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(program PROPERTIES ENVIRONMENT CLIPCOUNT=$<TARGET_FILE:clipcount>)

if(benchmark_FOUND)
  add_executable(clipcount_benchmarks EXCLUDE_FROM_ALL)
  clipcount_add_folders(clipcount_benchmarks benchmarks)
  target_link_libraries(clipcount_benchmarks PRIVATE clipcount_analysis benchmark::benchmark_main)
  target_compile_options(clipcount_benchmarks PRIVATE -O3)
endif()

# The units that scripts/lint.sh gives to clang-tidy. They are never built.
add_library(clipcount_lint OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(clipcount_lint PRIVATE clipcount_analysis)
target_include_directories(clipcount_lint PRIVATE .)
target_compile_definitions(clipcount_lint PRIVATE CLIPCOUNT_VERSION="" CLIPCOUNT_DATA_FROM_BIN="")
function(add_lint_unit name)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  clipcount_write_includes(${CMAKE_CURRENT_BINARY_DIR}/lint/${name}.cpp ${sources})
  target_sources(clipcount_lint PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/lint/${name}.cpp)
endfunction()
add_lint_unit(1-program ${PROJECT_SOURCE_DIR}/analysis/*/*.cpp)
add_lint_unit(2-tests */*.cpp)
