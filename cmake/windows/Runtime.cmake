# What the Windows build links differently. The script `libraries` beside this file has built them.
add_compile_definitions(NOMINMAX ZIP_STATIC XML_STATIC)

set(math_exports ${PROJECT_SOURCE_DIR}/core/platform/windows/math.def)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${math_exports})
execute_process(COMMAND ${CMAKE_DLLTOOL} --input-def ${math_exports} --output-lib ${PROJECT_BINARY_DIR}/libmath.a
                COMMAND_ERROR_IS_FATAL ANY)
string(PREPEND CMAKE_CXX_STANDARD_LIBRARIES "\"${PROJECT_BINARY_DIR}/libmath.a\" ")

find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
find_library(QCUSTOMPLOT_LIBRARY qcustomplot REQUIRED)
add_library(QCustomPlotQt6::QCustomPlotQt6 STATIC IMPORTED)
set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES IMPORTED_LOCATION ${QCUSTOMPLOT_LIBRARY}
                      INTERFACE_LINK_LIBRARIES Qt6::PrintSupport)

# The programs find these beside them, in the build folder as when installed.
set(prefix $ENV{PRICELOT_WINDOWS_PREFIX})
set(runtime ${PROJECT_BINARY_DIR})
set(shipped_dlls ${prefix}/bin/libstdc++-6.dll)
foreach(name IN ITEMS libgcc_s_seh-1 libwinpthread-1 zlib1)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name}.dll OUTPUT_VARIABLE dll
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  list(APPEND shipped_dlls ${dll})
endforeach()
foreach(name IN ITEMS Core Gui Widgets PrintSupport)
  list(APPEND shipped_dlls ${prefix}/bin/Qt6${name}.dll)
endforeach()
file(COPY ${shipped_dlls} ${prefix}/bin/Qt6Test.dll DESTINATION ${runtime})
file(COPY ${prefix}/plugins/platforms ${prefix}/plugins/styles DESTINATION ${runtime})
file(COPY ${QT_HOST_PATH}/share/qt6/translations/qtbase_es.qm DESTINATION ${runtime}/translations)
file(WRITE ${runtime}/qt.conf "[Paths]\nPrefix=.\nPlugins=.\n")
