cmake_minimum_required(VERSION 3.22)
project(program LANGUAGES CXX)

add_subdirectory(${CHECKOUT} clipcount)
foreach(option CLIPCOUNT_PROGRAM CLIPCOUNT_TESTS CLIPCOUNT_WERROR CLIPCOUNT_SANITIZE)
  if(NOT DEFINED CACHE{${option}})
    message(FATAL_ERROR "The option ${option} is gone")
  endif()
endforeach()

add_executable(program program.cpp)
target_link_libraries(program PRIVATE clipcount::core clipcount::counted)
