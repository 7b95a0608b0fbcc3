rb_layer(rb_runtime . sources history USES rb_comms)
# Qt Gui is for QUndoStack alone. It has no widgets, and needs no desktop.
target_link_libraries(rb_runtime PUBLIC Qt6::Gui PRIVATE Qt6::Sql)
