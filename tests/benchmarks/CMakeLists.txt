find_package(benchmark REQUIRED)
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_package(QCustomPlotQt6 REQUIRED)

add_executable(bare_window peers/bare_window.cpp)
target_link_libraries(bare_window PRIVATE Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(benchmarks ${sources} ../ui/actions.cpp ../ui/driver.cpp)
target_link_libraries(benchmarks PRIVATE pricelot_test_support pricelot_ui benchmark::benchmark ${NLOPT_LIBRARY}
                                         PkgConfig::WORKBOOKS)
target_compile_definitions(benchmarks PRIVATE PRICELOT_PROGRAM="$<TARGET_FILE:pricelot>"
                                              PRICELOT_BARE_WINDOW="$<TARGET_FILE:bare_window>")
add_dependencies(benchmarks pricelot bare_window)
