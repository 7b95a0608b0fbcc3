find_package(QCustomPlotQt6 REQUIRED)

rb_view_layer(rb_monitor . USES rb_runtime rb_ui)
target_link_libraries(rb_monitor PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
