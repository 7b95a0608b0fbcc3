rb_view_layer(rb_editor ladder blocks pages screen panel USES rb_formats rb_ui)
rb_resources(rb_editor blocks *.*)
