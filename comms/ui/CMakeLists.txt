rb_view_layer(rb_comms_ui . USES rb_runtime rb_ui)
