find_package(QCustomPlotQt6 REQUIRED)

rb_view_layer(rb_monitor history sources views USES rb_comms rb_ui)
target_link_libraries(rb_monitor PRIVATE Qt6::Sql Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
