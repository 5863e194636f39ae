add_layer(pricelot_model model)
add_layer(pricelot_solver solver PUBLIC pricelot_model PRIVATE Boost::headers)
add_layer(pricelot_analysis analysis PUBLIC pricelot_solver Threads::Threads PRIVATE Boost::headers Eigen3::Eigen)

find_package(EXPAT REQUIRED)
# libzip's own CMake file asks for programs that Debian packages apart.
find_package(PkgConfig REQUIRED)
pkg_check_modules(WORKBOOKS REQUIRED IMPORTED_TARGET GLOBAL libzip xlsxwriter)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
add_layer(pricelot_sheet sheet PUBLIC pricelot_analysis Qt6::Core
          PRIVATE EXPAT::EXPAT PkgConfig::WORKBOOKS ${UCHARDET_LIBRARY})
