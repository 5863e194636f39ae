add_layer(pricelot_model model)
add_layer(pricelot_solver solver PUBLIC pricelot_model PRIVATE Boost::headers)
