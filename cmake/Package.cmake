include(GNUInstallDirs)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/pricelot)

# Debian wants these at the highest compression, and with no time stamp.
function(install_compressed name destination)
  configure_file(${desktop}/${name} package/${name} @ONLY)
  execute_process(COMMAND gzip -9nkf ${PROJECT_BINARY_DIR}/package/${name} COMMAND_ERROR_IS_FATAL ANY)
  install(FILES ${PROJECT_BINARY_DIR}/package/${name}.gz DESTINATION ${destination})
endfunction()

install(TARGETS pricelot)
install(FILES ${desktop}/org.pricelot.Pricelot.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/org.pricelot.Pricelot.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${desktop}/org.pricelot.Pricelot.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${desktop}/pricelot.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME pricelot)
install(FILES ${desktop}/pricelot.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _pricelot)
install(FILES resources/icons/pricelot.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME org.pricelot.Pricelot.svg)
install(FILES ${desktop}/copyright DESTINATION ${documents})
install(DIRECTORY docs/ resources/examples DESTINATION ${documents})
install_compressed(pricelot.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(changelog ${documents})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME pricelot)
set(CPACK_PACKAGE_CONTACT "The Pricelot project")
set(CPACK_PACKAGE_DESCRIPTION "Pricelot tells a planner what to charge for a product, how much to order and
how many backorders to accept. It has a window with live plots, and commands
that read and write CSV.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so no scan of the program finds them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core")
include(CPack)
