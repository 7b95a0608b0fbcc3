add_library(rb_comms STATIC)
rb_sources(rb_comms protocol link device session)
target_link_libraries(rb_comms PUBLIC rb_core Qt6::Network PRIVATE Qt6::SerialPort)
if(WIN32)
    target_link_libraries(rb_comms PRIVATE ws2_32)
endif()
set_target_properties(rb_comms PROPERTIES POSITION_INDEPENDENT_CODE ON) # It is also part of the C library.
target_precompile_headers(rb_comms PRIVATE ${RB_CORE_HEADERS})

add_library(rb_comms_ui STATIC)
rb_sources(rb_comms_ui ui)
target_link_libraries(rb_comms_ui PUBLIC rb_comms rb_ui)
rb_widgets(rb_comms_ui)
