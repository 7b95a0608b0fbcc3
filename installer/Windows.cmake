# The NSIS installer. THIS RECIPE HAS NEVER BEEN RUN: nothing has been built or tried on Windows.

install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})

# windeployqt copies Qt's libraries, plugins and translations beside the programs.
get_target_property(qmake Qt6::qmake IMPORTED_LOCATION)
get_filename_component(qt_programs ${qmake} DIRECTORY)
find_program(WINDEPLOYQT_PROGRAM windeployqt HINTS ${qt_programs} REQUIRED)
install(CODE "
    execute_process(
        COMMAND \"${WINDEPLOYQT_PROGRAM}\" --no-compiler-runtime rungbench.exe rungbench-cli.exe
        WORKING_DIRECTORY \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\"
        COMMAND_ERROR_IS_FATAL ANY)")
# It leaves out the platform plugin with which rungbench-cli draws a PDF.
install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION ${CMAKE_INSTALL_BINDIR}/platforms)
set(RB_WINDOWS_DLLS "" CACHE STRING "The DLLs other than Qt's that the programs need")
install(FILES ${RB_WINDOWS_DLLS} DESTINATION ${CMAKE_INSTALL_BINDIR})
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Rungbench)
set(CPACK_PACKAGE_EXECUTABLES rungbench Rungbench)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_PACKAGE_NAME Rungbench)
set(CPACK_NSIS_DISPLAY_NAME Rungbench)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX "Software\Classes\.rungbench" "" "Rungbench.Project"
    WriteRegStr SHCTX "Software\Classes\Rungbench.Project" "" "Rungbench project"
    WriteRegStr SHCTX "Software\Classes\Rungbench.Project\shell\open\command" "" '"$INSTDIR\bin\rungbench.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX "Software\Classes\.rungbench"
    DeleteRegKey SHCTX "Software\Classes\Rungbench.Project"
]])
