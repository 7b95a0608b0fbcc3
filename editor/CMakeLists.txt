rb_view_layer(rb_editor ladder pages screen panel USES rb_formats rb_ui)
