cmake_minimum_required(VERSION 3.25)
project(Pricelot VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Finds the best price, order quantity and backorder level")

option(BUILD_TESTING "Build the tests" ON)
option(PRICELOT_BENCHMARKS "Build the benchmarks" OFF)
option(PRICELOT_FUZZER "Build the libFuzzer target (needs Clang)" OFF)

include(cmake/Compiler.cmake)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

if(WIN32)
  include(cmake/windows/Runtime.cmake)
endif()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
if(WIN32)
  include(cmake/windows/Package.cmake)
else()
  include(cmake/Package.cmake)
endif()
