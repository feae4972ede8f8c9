cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(CLIPCOUNT_URL)
  include(FetchContent)
  FetchContent_Declare(clipcount GIT_REPOSITORY ${CLIPCOUNT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(clipcount)
else()
  find_package(clipcount 0.1 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE clipcount::core clipcount::counted)
