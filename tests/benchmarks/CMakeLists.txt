find_package(benchmark REQUIRED)
find_library(NLOPT_LIBRARY nlopt REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(benchmarks ${sources} ../ui/driver.cpp)
target_link_libraries(benchmarks PRIVATE pricelot_test_support pricelot_ui benchmark::benchmark ${NLOPT_LIBRARY}
                                         PkgConfig::WORKBOOKS)
target_compile_definitions(benchmarks PRIVATE PRICELOT_PROGRAM="$<TARGET_FILE:pricelot>")
add_dependencies(benchmarks pricelot)
