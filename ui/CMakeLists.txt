rb_view_layer(rb_ui . USES rb_base)
target_link_libraries(rb_ui PUBLIC Qt6::Widgets PRIVATE Qt6::Svg)
rb_resources(rb_ui icons *.svg)
