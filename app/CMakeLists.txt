add_executable(rungbench-cli)
rb_sources(rungbench-cli cli)
target_link_libraries(rungbench-cli PRIVATE rb_comms rb_editor rb_translations)
target_precompile_headers(rungbench-cli PRIVATE ${RB_CORE_HEADERS})

# The window is a library, so that tests can drive it.
add_library(rb_gui STATIC)
rb_sources(rb_gui gui)
target_link_libraries(rb_gui PUBLIC rb_editor rb_monitor rb_comms_ui rb_translations PRIVATE Qt6::PrintSupport)
rb_widgets(rb_gui)
rb_resources(rb_gui examples *.*)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README*.md ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/docs/*.*)
qt_add_resources(rb_gui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(rungbench WIN32)
rb_sources(rungbench gui/main)
target_link_libraries(rungbench PRIVATE rb_gui)

add_custom_target(programs DEPENDS rungbench rungbench-cli rungbench-link)
