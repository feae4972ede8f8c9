cmake_minimum_required(VERSION 3.22)
project(program LANGUAGES CXX)

add_subdirectory(${CHECKOUT} clipcount)
foreach(option CLIPCOUNT_PROGRAM CLIPCOUNT_TESTS CLIPCOUNT_WERROR CLIPCOUNT_SANITIZE)
  if(NOT DEFINED CACHE{${option}})
    message(FATAL_ERROR "The option ${option} is gone")
  endif()
endforeach()

foreach(release release-0.1.0 release-0.2.0 release-0.3.0)
  add_executable(${release} ${release}.cpp)
  target_link_libraries(${release} PRIVATE clipcount::core clipcount::counted)
endforeach()
