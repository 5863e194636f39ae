find_package(Qt6 REQUIRED COMPONENTS Test PrintSupport)
if(WIN32)
  add_library(rapidcheck INTERFACE)
  target_include_directories(rapidcheck INTERFACE support/windows)
  set(CMAKE_CROSSCOMPILING_EMULATOR wine)
  set(source_folder Z:${PROJECT_SOURCE_DIR})
  set(program Z:$<TARGET_FILE:pricelot>)
else()
  find_package(rapidcheck REQUIRED)
  set(source_folder ${PROJECT_SOURCE_DIR})
  set(program $<TARGET_FILE:pricelot>)
endif()

add_folder_library(pricelot_test_support support PUBLIC pricelot_sheet pricelot_shop Qt6::Test
                   PRIVATE Boost::headers PkgConfig::WORKBOOKS)
target_compile_definitions(pricelot_test_support PRIVATE PRICELOT_SOURCE_DIR="${source_folder}")

# One executable for all the sources in some folders, and one CTest entry for each suite, named after its file.
function(add_suites name)
  find_sources(sources ${ARGN})
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES AUTOMOC ON)
  target_link_libraries(${name} PRIVATE pricelot_test_support)
  # Test code gains nothing from optimisation, and compiles much faster without it.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    get_filename_component(suite ${source} NAME_WE)
    add_test(NAME ${suite} COMMAND ${name} ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 900)
  endforeach()
endfunction()

add_suites(core_tests core app)
target_link_libraries(core_tests PRIVATE rapidcheck)
target_precompile_headers(core_tests PRIVATE <QTest> <rapidcheck.h>)
target_compile_definitions(core_tests PRIVATE PRICELOT_PROGRAM="${program}" PRICELOT_VERSION="${PROJECT_VERSION}")
add_dependencies(core_tests pricelot)

add_suites(ui_tests ui)
target_link_libraries(ui_tests PRIVATE pricelot_ui Qt6::PrintSupport)
target_precompile_headers(ui_tests PRIVATE <QTest> <QMainWindow> <QUndoStack> <future>)

if(WIN32)
  # It changes the list separator, which all programs share.
  set_tests_properties(windows_window_test PROPERTIES RUN_SERIAL ON)
  add_test(NAME installer_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installer_test
           ${PROJECT_BINARY_DIR}/pricelot-${PROJECT_VERSION} ${PROJECT_SOURCE_DIR}/build/pricelot)
endif()
add_test(NAME layers_test COMMAND ${PROJECT_SOURCE_DIR}/scripts/layers)
add_test(NAME translations_test COMMAND ${PROJECT_SOURCE_DIR}/scripts/translations --check)

if(PRICELOT_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
if(PRICELOT_FUZZER)
  add_subdirectory(fuzz)
endif()
