add_library(rb_core STATIC)
rb_sources(rb_core base ladder values screens project formats formats/plcopen
    ir targets targets/mcs51 targets/mcs51/assembly targets/mcs51/stage targets/mcs51/codegen targets/mcs51/emulator)
target_link_libraries(rb_core PUBLIC Qt6::Core tl::expected PRIVATE Qt6::Core5Compat)
target_include_directories(rb_core SYSTEM PRIVATE ${DTL_INCLUDE_DIR})
set_target_properties(rb_core PROPERTIES POSITION_INDEPENDENT_CODE ON) # It is also part of the C library.
target_precompile_headers(rb_core PRIVATE ${RB_CORE_HEADERS})
