find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(XXHASH_LIBRARY xxhash REQUIRED)
find_library(Z3_LIBRARY z3 REQUIRED)

include(${PROJECT_SOURCE_DIR}/cmake/generated_sources.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/layers.cmake)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
# The catalogue includes all of core, so a new algorithm needs no include there.
file(GLOB core_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/include/clipcount/core/*.hpp)
clipcount_write_includes(${generated}/catalogue/core_headers.hpp ${core_headers})
file(GLOB data RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS
  studies/recounts/published/*.csv studies/ledger/ledger.json output/evaluation/bibliography.json output/page/assets/*)
clipcount_embed_files(${generated}/embedded.cpp ${data})

add_library(clipcount_libraries INTERFACE)
target_include_directories(clipcount_libraries INTERFACE . ${generated})
target_link_libraries(clipcount_libraries INTERFACE
  clipcount::counted clipcount_checks Boost::headers fmt::fmt nlohmann_json::nlohmann_json Threads::Threads ${GMP_LIBRARY})

# Commands spend their time in GMP, FLINT and Z3, so more optimisation would mostly lengthen the build.
# Without fused multiply-add, runs on machine numbers are the same on every processor.
add_library(clipcount_layer_options INTERFACE)
target_compile_options(clipcount_layer_options INTERFACE $<$<CONFIG:Release>:-O1> -ffp-contract=off)

# A layer may use only those before it. tests/test_layers.py holds the includes to that.
clipcount_add_layer(base clipcount_libraries)
clipcount_add_layer(symbolic clipcount_base ${FLINT_LIBRARY})
clipcount_add_layer(problems clipcount_symbolic)
clipcount_add_layer(cases clipcount_problems)
clipcount_add_layer(recording clipcount_problems)
clipcount_add_layer(catalogue clipcount_cases clipcount_recording)
clipcount_add_layer(proofs clipcount_catalogue ${Z3_LIBRARY})
clipcount_add_layer(runner clipcount_proofs ${XXHASH_LIBRARY})
clipcount_add_layer(input clipcount_cases)
clipcount_add_layer(studies clipcount_runner clipcount_input)
clipcount_add_layer(output clipcount_studies)
clipcount_add_layer(cli clipcount_output CLI11::CLI11)
target_include_directories(clipcount_input SYSTEM PUBLIC ${RAPIDJSON_INCLUDE_DIR})
target_sources(clipcount_base PRIVATE ${generated}/embedded.cpp)
target_compile_definitions(clipcount_cli PUBLIC CLIPCOUNT_VERSION="${PROJECT_VERSION}")

# What is timed gets the options of users' headers. The rest run for each row, line or input, of millions.
clipcount_compile_apart(-O3 studies/timing/native_timer.cpp input/geometries/geojson.cpp
  input/segments/table_reader.cpp studies/workloads/classifier.cpp studies/workloads/segment_totals.cpp)
clipcount_compile_apart("-O3;-fno-tree-vectorize" studies/timing/calibration.cpp)
clipcount_compile_apart(-O2 base/lines.cpp cases/arrangement.cpp cases/cases.cpp cases/probabilities.cpp
  input/geometries/geojson_walker.cpp problems/machine/error_measure.cpp problems/machine/promises.cpp
  studies/rounding/search.cpp problems/regions/directions.cpp recording/playback.cpp recording/template_recording.cpp)
clipcount_compile_apart(-O0 cli/command_line.cpp)  # it only parses arguments, and takes long to optimise
if(CLIPCOUNT_SANITIZE)  # inlined whole and checked, it takes minutes to compile; other tests run the same templates
  set_property(SOURCE studies/timing/native_timer.cpp APPEND PROPERTY COMPILE_OPTIONS -O0 -fno-sanitize=all)
endif()

# All but the command line, for the tests and benchmarks.
add_library(clipcount_analysis INTERFACE)
target_link_libraries(clipcount_analysis INTERFACE clipcount_output)

# The programs that are built around a user's header are listed as they are compiled with the starter.
set(worker ${CMAKE_CURRENT_SOURCE_DIR}/runner/headers/worker)
set(starter ${PROJECT_SOURCE_DIR}/examples/starter.hpp)
clipcount_list_sources(clipcount_libraries ${worker}/counting_main.cpp ${worker}/on_machine_main.cpp ${worker}/timing_main.cpp)
set_property(SOURCE ${worker}/counting_main.cpp PROPERTY COMPILE_FLAGS
  "-DCLIPCOUNT_BLOCKS_WATCHED -include ${worker}/serve.hpp -include ${starter}")
set_property(SOURCE ${worker}/on_machine_main.cpp PROPERTY COMPILE_FLAGS
  "-DCLIPCOUNT_NUMBER=double -DCLIPCOUNT_WATCHED -include ${worker}/on_machine.hpp -include ${starter}")
set_property(SOURCE ${worker}/timing_main.cpp PROPERTY COMPILE_FLAGS "-include ${worker}/timing.hpp -include ${starter}")

# So are those for plain C and C++. The program builds them when they are first wanted, so it needs no LLVM itself.
file(GLOB plain_workers CONFIGURE_DEPENDS runner/plain/worker/*.cpp)
file(GLOB llvm_headers /usr/lib/llvm-*/include/llvm-c)
list(TRANSFORM llvm_headers REPLACE "^(.*)/llvm-c$" "-isystem \\1")
list(JOIN llvm_headers " " llvm_headers)
clipcount_list_sources(clipcount_libraries ${plain_workers})
set_property(SOURCE ${plain_workers} PROPERTY COMPILE_FLAGS "-I ${worker} ${llvm_headers}")

add_executable(clipcount cli/main.cpp)
target_link_libraries(clipcount PRIVATE clipcount_cli)
set_target_properties(clipcount PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
