rb_view_layer(rb_comms_ui . USES rb_comms rb_ui)
