set(catalogues ${CMAKE_CURRENT_SOURCE_DIR}/rungbench_ja.ts ${CMAKE_CURRENT_SOURCE_DIR}/rungbench_th.ts)

# Qt's own messages, where Qt has no translation. lupdate cannot find them, so these files are kept by hand.
set(qt_catalogues qt_ja.ts qt_th.ts)

set(CMAKE_POSITION_INDEPENDENT_CODE ON) # They are also part of the C library.
qt_add_translation(compiled ${catalogues} ${qt_catalogues} OPTIONS -silent)
add_library(rb_translations STATIC ${compiled})
set_target_properties(rb_translations PROPERTIES AUTOMOC OFF LINKER_LANGUAGE CXX)
target_link_libraries(rb_translations PRIVATE Qt6::Core)
qt_add_resources(rb_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_custom_target(update-translations
    COMMAND Qt6::lupdate -locations none -no-obsolete -silent -I . core comms runtime ui capi editor monitor app -ts ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
