add_library(rb_editor STATIC)
rb_sources(rb_editor . ladder pages screen panel)
target_link_libraries(rb_editor PUBLIC rb_ui)
rb_widgets(rb_editor)
