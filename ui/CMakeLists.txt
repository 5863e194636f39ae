find_package(Qt6 REQUIRED COMPONENTS Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)

add_layer(pricelot_ui . PUBLIC pricelot_sheet Qt6::Widgets
          PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
set_target_properties(pricelot_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(pricelot_ui PRIVATE <QWidget> <QLabel> <QBoxLayout> <QUndoStack> <future> <variant>)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.csv)
qt_add_resources(pricelot_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${examples} ${PROJECT_SOURCE_DIR}/resources/icons/pricelot.svg)

# Help shows the same pages as docs/, so the two cannot drift apart.
set(manual guide.md model.md sales.md sheets.md stock.md)
list(TRANSFORM manual PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(pricelot_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
