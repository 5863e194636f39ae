include(GNUInstallDirs)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
install(TARGETS pricelot)
install(FILES ${desktop}/org.pricelot.Pricelot.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/org.pricelot.Pricelot.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${desktop}/pricelot.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES resources/icons/pricelot.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME org.pricelot.Pricelot.svg)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/pricelot RENAME copyright)
install(DIRECTORY docs/ resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/pricelot)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME pricelot)
set(CPACK_PACKAGE_CONTACT "The Pricelot project")
set(CPACK_PACKAGE_DESCRIPTION "Pricelot tells a planner what to charge for a product, how much to order and
how many backorders to accept. It has a window with live plots, and commands
that read and write CSV.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so no scan of the program finds them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
include(CPack)
