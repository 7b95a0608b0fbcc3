add_library(rungbench-link SHARED)
rb_sources(rungbench-link .)
rb_uses(rungbench-link rb_comms rb_translations)
target_link_libraries(rungbench-link PRIVATE Qt6::CorePrivate)
target_compile_definitions(rungbench-link PRIVATE RB_LINK_BUILDING)
target_include_directories(rungbench-link INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# The header only ever grows, so the SOVERSION stays 1 whatever the product's version is.
set_target_properties(rungbench-link PROPERTIES
    SOVERSION 1 VERSION 1.0.0 EXPORT_NAME link PUBLIC_HEADER rungbench_link.h AUTOMOC OFF
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
if(APPLE)
    target_link_options(rungbench-link PRIVATE LINKER:-exported_symbol,_rb_link_*)
elseif(UNIX)
    # nodelete: its threads may still be running when the host unloads it.
    target_link_options(rungbench-link PRIVATE
        LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map LINKER:--as-needed LINKER:-z,nodelete)
    set_property(TARGET rungbench-link APPEND PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()

file(RELATIVE_PATH prefix_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" prefix_from_pc ${prefix_from_pc})
file(RELATIVE_PATH include_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(rungbench-link.pc.in rungbench-link.pc @ONLY)

include(CMakePackageConfigHelpers)
write_basic_package_version_file(rungbench-link-config-version.cmake COMPATIBILITY AnyNewerVersion)

# `cmake --install build --component library` installs just these.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/rungbench-link)
install(TARGETS rungbench-link EXPORT rungbench-link)
install(EXPORT rungbench-link NAMESPACE rungbench:: FILE rungbench-link-targets.cmake DESTINATION ${package_folder})
install(FILES rungbench-link-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/rungbench-link-config-version.cmake
    DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/rungbench-link.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(DIRECTORY example/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples/c)
