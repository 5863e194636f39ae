file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(pricelot ${sources})
target_compile_definitions(pricelot PRIVATE PRICELOT_VERSION="${PROJECT_VERSION}")
target_link_libraries(pricelot PRIVATE pricelot_ui)
