# Desktop integration and man pages, and the Debian package.

set(share ${CMAKE_INSTALL_DATAROOTDIR})
install(FILES linux/rungbench.desktop DESTINATION ${share}/applications)
install(FILES linux/rungbench.xml DESTINATION ${share}/mime/packages)
install(FILES linux/org.example.rungbench.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES rungbench.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES debian/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})

# rb_install_compressed(FILE FOLDER) fills in @PROJECT_VERSION@ and installs FILE.gz, with no time stamp in it.
find_program(GZIP_PROGRAM gzip REQUIRED)
function(rb_install_compressed file folder)
    configure_file(${file} ${file} @ONLY)
    execute_process(COMMAND ${GZIP_PROGRAM} -9nkf ${CMAKE_CURRENT_BINARY_DIR}/${file} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file}.gz DESTINATION ${folder})
endfunction()
rb_install_compressed(man/rungbench.1 ${CMAKE_INSTALL_MANDIR}/man1)
rb_install_compressed(man/rungbench-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
rb_install_compressed(debian/changelog ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGING_INSTALL_PREFIX /usr)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
# The project has no address, and the field demands one.
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "Rungbench developers <rungbench@example.org>")
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/debian/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# dpkg-shlibdeps finds what is linked. These are loaded at run time.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
    qt6-qpa-plugins libqt6svg6 libqt6sql6-sqlite qt6-translations-l10n fonts-noto-core fonts-noto-cjk hicolor-icon-theme)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
