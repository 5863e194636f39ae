find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)
# Debian offers no source of Qt SVG to build for Windows, so there a plot is not saved as SVG.
if(NOT WIN32)
  find_package(Qt6 REQUIRED COMPONENTS Svg)
  find_package(QCustomPlotQt6 REQUIRED)
endif()

add_folder_library(pricelot_ui . PUBLIC pricelot_shop Qt6::Widgets
                   PRIVATE $<TARGET_NAME_IF_EXISTS:Qt6::Svg> Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_include_directories(pricelot_ui PUBLIC ${PROJECT_SOURCE_DIR})
optimise_lightly(pricelot_ui)
set_target_properties(pricelot_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(pricelot_ui PRIVATE <QWidget> <QLabel> <QBoxLayout> <QUndoStack> <future> <variant>)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.csv)
qt_add_resources(pricelot_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${examples} ${PROJECT_SOURCE_DIR}/resources/icons/pricelot.svg)

# Help shows the same pages as docs/, so the two cannot drift apart.
set(manual files.md forecast.md guide.md lists.md model.md orders.md plan.md prices.md sales.md sheets.md shop.md stock.md
           windows.md)
list(TRANSFORM manual PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(pricelot_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# Qt's own CMake package for Linguist would need all of qt6-tools-dev.
find_program(LRELEASE NAMES lrelease lrelease-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} /usr/lib/qt6/bin REQUIRED)
file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
foreach(source IN LISTS languages)
  get_filename_component(name ${source} NAME_WE)
  add_custom_command(OUTPUT ${name}.qm COMMAND ${LRELEASE} -silent -nounfinished ${source} -qm ${name}.qm DEPENDS ${source})
  list(APPEND translations ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()
qt_add_resources(pricelot_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})
