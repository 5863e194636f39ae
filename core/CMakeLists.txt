add_layer(pricelot_model model)
add_layer(pricelot_solver solver PUBLIC pricelot_model PRIVATE Boost::headers)
add_layer(pricelot_analysis analysis PUBLIC pricelot_solver Threads::Threads PRIVATE Boost::headers Eigen3::Eigen)

find_library(CSV_LIBRARY csv REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
add_layer(pricelot_sheet sheet PUBLIC pricelot_analysis Qt6::Core PRIVATE ${CSV_LIBRARY} ${UCHARDET_LIBRARY})
