add_library(rb_core STATIC)
rb_sources(rb_core base ladder values screens project formats formats/plcopen
    mcs51 mcs51/assembly mcs51/ir mcs51/codegen mcs51/emulator)
target_link_libraries(rb_core PUBLIC Qt6::Core tl::expected PRIVATE Qt6::Core5Compat)
target_include_directories(rb_core SYSTEM PRIVATE ${DTL_INCLUDE_DIR})
set_target_properties(rb_core PROPERTIES POSITION_INDEPENDENT_CODE ON) # It is also part of the C library.
target_precompile_headers(rb_core PRIVATE ${RB_CORE_HEADERS})
