rb_layer(rb_base base)
target_link_libraries(rb_base PUBLIC Qt6::Core tl::expected PRIVATE Qt6::Core5Compat)

rb_layer(rb_ladder ladder USES rb_base)
rb_layer(rb_ir ir USES rb_ladder)
rb_layer(rb_devices devices USES rb_ladder)
rb_layer(rb_targets targets
    targets/mcs51 targets/mcs51/stage targets/mcs51/codegen targets/mcs51/routines targets/mcs51/assembly
    targets/mcs51/emulator
    USES rb_ir rb_devices)
rb_layer(rb_screens screens USES rb_devices)
rb_layer(rb_project project USES rb_targets rb_screens)
rb_layer(rb_formats formats formats/ldmicro formats/plcopen USES rb_project)

foreach(layer rb_ladder rb_project)
    target_include_directories(${layer} SYSTEM PRIVATE ${DTL_INCLUDE_DIR})
endforeach()

# Where instructions get their meaning, a switch must name each one, even if it has a default.
foreach(layer rb_ladder rb_ir rb_targets rb_formats)
    target_compile_options(${layer} PRIVATE $<IF:$<BOOL:${MSVC}>,/w14061,-Wswitch-enum>)
endforeach()
