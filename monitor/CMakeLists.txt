add_library(rb_monitor STATIC)
rb_sources(rb_monitor .)
target_link_libraries(rb_monitor PUBLIC rb_comms rb_ui)
rb_widgets(rb_monitor)
