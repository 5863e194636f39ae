find_package(EXPAT REQUIRED)
# libzip's own CMake file asks for programs that Debian packages apart.
find_package(PkgConfig REQUIRED)
pkg_check_modules(WORKBOOKS REQUIRED IMPORTED_TARGET GLOBAL libzip xlsxwriter)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)

# Its include path has only a link to its own folder, so it sees no header but its own and those of what it links.
function(add_layer folder)
  add_folder_library(pricelot_${folder} ${folder} ${ARGN})
  set(view ${PROJECT_BINARY_DIR}/layers/${folder})
  file(MAKE_DIRECTORY ${view}/core)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${view}/core/${folder} SYMBOLIC)
  target_include_directories(pricelot_${folder} PUBLIC ${view})
endfunction()

add_layer(model)
add_layer(numeric PUBLIC pricelot_model Threads::Threads)
add_layer(solver PUBLIC pricelot_model PRIVATE Boost::headers)
add_layer(studies PUBLIC pricelot_solver pricelot_numeric PRIVATE Boost::headers)
add_layer(demand PUBLIC pricelot_solver pricelot_numeric PRIVATE Boost::headers Eigen3::Eigen)
add_layer(forecast PUBLIC pricelot_numeric PRIVATE Boost::headers Eigen3::Eigen)
add_layer(plan PUBLIC pricelot_solver pricelot_numeric PRIVATE Boost::headers)
add_layer(simulation PUBLIC pricelot_demand pricelot_plan PRIVATE Boost::headers)
add_layer(platform PUBLIC Qt6::Core)
add_layer(table PUBLIC pricelot_numeric pricelot_platform PRIVATE EXPAT::EXPAT PkgConfig::WORKBOOKS ${UCHARDET_LIBRARY})
add_layer(sales PUBLIC pricelot_table pricelot_demand pricelot_forecast)
add_layer(items PUBLIC pricelot_sales pricelot_simulation pricelot_studies)

# What the first releases called these. analysis/ and sheet/ hold only lines that forward to the headers' new places.
add_library(pricelot_analysis INTERFACE)
target_link_libraries(pricelot_analysis INTERFACE pricelot_simulation pricelot_studies)
target_include_directories(pricelot_analysis INTERFACE ${PROJECT_SOURCE_DIR})
add_library(pricelot_sheet INTERFACE)
target_link_libraries(pricelot_sheet INTERFACE pricelot_analysis pricelot_items)
