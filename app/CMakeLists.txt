find_sources(sources .)
list(FILTER sources EXCLUDE REGEX "window_main")
add_executable(pricelot ${sources})
set(programs pricelot)

if(WIN32)
  # A program either has a console or never opens one, so the window gets its own.
  add_executable(pricelotw WIN32 windows/window_main.cpp commands/window_command.cpp console.cpp)
  set_target_properties(pricelotw PROPERTIES qt_no_entrypoint ON)
  list(APPEND programs pricelotw)
endif()

foreach(program IN LISTS programs)
  target_compile_definitions(${program} PRIVATE PRICELOT_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${program} PRIVATE pricelot_ui)
  optimise_lightly(${program})
endforeach()
