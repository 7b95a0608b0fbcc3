add_executable(rungbench-cli)
rb_sources(rungbench-cli cli)
rb_uses(rungbench-cli rb_comms rb_editor rb_translations)
target_precompile_headers(rungbench-cli PRIVATE ${RB_CORE_HEADERS})

# The window is a library, so that tests can drive it.
rb_view_layer(rb_gui gui USES rb_editor rb_monitor rb_comms_ui rb_translations)
target_link_libraries(rb_gui PRIVATE Qt6::PrintSupport)
rb_resources(rb_gui examples *.*)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README*.md ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/docs/*.*)
qt_add_resources(rb_gui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(rungbench WIN32)
rb_sources(rungbench gui/main)
rb_uses(rungbench rb_gui)

add_custom_target(programs DEPENDS rungbench rungbench-cli rungbench-link)
