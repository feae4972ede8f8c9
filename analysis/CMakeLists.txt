find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(Z3_LIBRARY z3 REQUIRED)

include(${PROJECT_SOURCE_DIR}/cmake/generated_sources.cmake)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
# The catalogue includes all of core, so a new algorithm needs no include there.
file(GLOB core_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/include/clipcount/core/*.hpp)
clipcount_write_includes(${generated}/catalogue/core_headers.hpp ${core_headers})
file(GLOB data RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS studies/recounts/published/*.csv studies/ledger/ledger.json
  output/page/assets/*)
clipcount_embed_files(${generated}/embedded.cpp ${data})

add_library(clipcount_analysis STATIC ${generated}/embedded.cpp)
clipcount_add_unit(clipcount_analysis engine -O2 base cases symbolic catalogue proofs proofs/claims)
clipcount_add_unit(clipcount_analysis commands -O1 studies/recounts studies/ledger studies/comparison studies/report
  output output/formats output/page output/report cli)
clipcount_add_unit(clipcount_analysis inputs -O2 input input/headers input/segments input/polygons studies/workloads)
clipcount_add_unit(clipcount_analysis native -O3 studies/timing)
if(CLIPCOUNT_SANITIZE)
  # Unoptimised and instrumented, this unit makes the tests several times as slow.
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/units/engine.cpp PROPERTIES COMPILE_OPTIONS -Og)
endif()
target_include_directories(clipcount_analysis PUBLIC . ${generated})
target_link_libraries(clipcount_analysis PUBLIC
  clipcount::counted clipcount_checks Boost::headers fmt::fmt nlohmann_json::nlohmann_json 
  ${GMP_LIBRARY} ${FLINT_LIBRARY} ${Z3_LIBRARY})

add_executable(clipcount cli/main.cpp)
target_compile_options(clipcount PRIVATE -O0)  # it only parses arguments
target_link_libraries(clipcount PRIVATE clipcount_analysis CLI11::CLI11)
target_compile_definitions(clipcount PRIVATE CLIPCOUNT_VERSION="${PROJECT_VERSION}")
set_target_properties(clipcount PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
