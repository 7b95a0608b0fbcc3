# What `cmake --install` and the packages hold, apart from the C library, whose rules are in capi/.
# The programs carry their translations, icons, examples and manual inside them, so they run from any prefix.

install(TARGETS rungbench rungbench-cli)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/resources/examples
    DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(CODE "
    file(GLOB readmes \"${PROJECT_SOURCE_DIR}/README*.md\")
    file(INSTALL \${readmes} DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DOCDIR}\")")

set(CPACK_PACKAGE_NAME rungbench)
set(CPACK_PACKAGE_VENDOR "Rungbench developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "ladder-logic and display-link workstation")
set(CPACK_PACKAGE_DESCRIPTION_FILE ${CMAKE_CURRENT_SOURCE_DIR}/description.txt)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_STRIP_FILES ON)

if(WIN32)
    include(Windows.cmake)
elseif(UNIX AND NOT APPLE)
    include(Linux.cmake)
endif()
include(CPack)
