add_executable(sheet_fuzzer sheet_fuzzer.cpp)
target_link_libraries(sheet_fuzzer PRIVATE pricelot_sheet)
target_link_options(sheet_fuzzer PRIVATE -fsanitize=fuzzer)
