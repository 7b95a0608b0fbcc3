find_package(QCustomPlotQt6 REQUIRED)

add_library(rb_monitor STATIC)
rb_sources(rb_monitor history sources views)
target_link_libraries(rb_monitor PUBLIC rb_comms rb_ui PRIVATE Qt6::Sql Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
rb_widgets(rb_monitor)
