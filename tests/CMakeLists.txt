find_package(GTest REQUIRED)
find_package(benchmark)

add_executable(clipcount_tests)
clipcount_add_unit(clipcount_tests tests -O0 core counted analysis)  # they take longer to optimise than to run
target_include_directories(clipcount_tests PRIVATE .)

# Not our code, so it is built without the sanitizers.
add_library(clipcount_judges OBJECT support/boost_geometry.cpp)
target_include_directories(clipcount_judges PRIVATE .)
target_compile_options(clipcount_judges PRIVATE -O0)
target_link_libraries(clipcount_judges PRIVATE clipcount::core)
target_link_libraries(clipcount_tests PRIVATE clipcount_analysis clipcount_judges GTest::gtest_main)
add_test(NAME unit COMMAND clipcount_tests --gtest_brief=1)

add_executable(pipeline ${PROJECT_SOURCE_DIR}/examples/pipeline.cpp)
target_link_libraries(pipeline PRIVATE clipcount::counted clipcount_checks)

# Each public header compiles alone, with nothing but the standard library.
file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/include/clipcount/core/*.hpp
  ${PROJECT_SOURCE_DIR}/counted/include/clipcount/counted/*.hpp)
add_test(NAME headers COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only
  -I${PROJECT_SOURCE_DIR}/core/include -I${PROJECT_SOURCE_DIR}/counted/include ${headers})

function(has_test_packages result python)
  execute_process(COMMAND ${python} -c "import matplotlib, pytest, selenium" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.25)
  find_program(CLIPCOUNT_PYTHON python3 VALIDATOR has_test_packages REQUIRED)
else()
  find_program(CLIPCOUNT_PYTHON python3 HINTS /usr/bin REQUIRED)
endif()

# In two halves, for two cores. Those that read the full report go together, so that it is written once.
set(first_half -m "not reporting")
set(second_half -m reporting)
if(CLIPCOUNT_SANITIZE)
  set(first_half -m "not slow" -k "test_variants or test_page")
  set(second_half -m "not slow" -k "not test_variants and not test_page")
endif()
set(pytest ${CLIPCOUNT_PYTHON} -B -m pytest -q -p no:cacheprovider --durations=8 ${CMAKE_CURRENT_SOURCE_DIR})
add_test(NAME program-1 COMMAND ${pytest} ${first_half})
add_test(NAME program-2 COMMAND ${pytest} ${second_half})
set_tests_properties(program-1 program-2 PROPERTIES ENVIRONMENT CLIPCOUNT=$<TARGET_FILE:clipcount> COST 2)

if(benchmark_FOUND)
  add_executable(clipcount_benchmarks EXCLUDE_FROM_ALL)
  clipcount_add_unit(clipcount_benchmarks benchmarks -O3 benchmarks)
  target_link_libraries(clipcount_benchmarks PRIVATE clipcount_analysis benchmark::benchmark_main)
endif()

# The units that scripts/lint.sh gives to clang-tidy. They are never built.
add_library(clipcount_lint OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(clipcount_lint PRIVATE clipcount_analysis)
target_include_directories(clipcount_lint PRIVATE .)
target_compile_definitions(clipcount_lint PRIVATE CLIPCOUNT_VERSION="")
function(add_lint_unit name)
  foreach(pattern IN LISTS ARGN)
    file(GLOB matches CONFIGURE_DEPENDS ${pattern})
    list(APPEND sources ${matches})
  endforeach()
  clipcount_write_includes(${CMAKE_CURRENT_BINARY_DIR}/lint/${name}.cpp ${sources})
  target_sources(clipcount_lint PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/lint/${name}.cpp)
endfunction()
add_lint_unit(1-program ${PROJECT_SOURCE_DIR}/analysis/*/*.cpp ${PROJECT_SOURCE_DIR}/analysis/*/*/*.cpp)
add_lint_unit(2-tests */*.cpp)
add_lint_unit(3-pipeline ${PROJECT_SOURCE_DIR}/examples/pipeline.cpp)
add_lint_unit(3-consumer packaging/consumer/consumer.cpp)

# A header that defines `clip` is linted as the program would compile it.
set(worker ${PROJECT_SOURCE_DIR}/analysis/input/headers/worker)
file(GLOB clippers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/*.hpp cli/variants/*.hpp)
add_lint_unit(3-timing ${worker}/timing.hpp ${PROJECT_SOURCE_DIR}/examples/starter.hpp ${worker}/timing_main.cpp)
foreach(clipper IN LISTS clippers)
  cmake_path(GET clipper STEM name)
  add_lint_unit(3-${name} ${worker}/serve.hpp ${clipper} ${worker}/counting_main.cpp)
endforeach()
