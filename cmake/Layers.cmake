# Each layer is one library, which may use only layers that were made before it.

# rb_uses(TARGET [LAYER...] [BARRED HEADER...]) links the layers. TARGET then fails to build if it includes anything of
# the project but itself, those layers and what they use. Call it after rb_sources().
function(rb_uses target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" BARRED)
    set(allowed)
    foreach(layer ${arg_UNPARSED_ARGUMENTS})
        if(NOT TARGET ${layer})
            message(FATAL_ERROR "${target} may not use ${layer}, which does not come before it.")
        endif()
        get_property(reach TARGET ${layer} PROPERTY RB_REACH)
        list(APPEND allowed ${reach})
    endforeach()
    list(REMOVE_DUPLICATES allowed)
    get_property(own TARGET ${target} PROPERTY RB_FOLDERS)
    set_property(TARGET ${target} PROPERTY RB_REACH ${own} ${allowed})
    get_target_property(type ${target} TYPE)
    if(type STREQUAL "STATIC_LIBRARY")
        target_link_libraries(${target} PUBLIC ${arg_UNPARSED_ARGUMENTS})
    else()
        target_link_libraries(${target} PRIVATE ${arg_UNPARSED_ARGUMENTS})
    endif()

    set(script ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${target}.includes)
    get_property(files TARGET ${target} PROPERTY RB_FILES)
    add_custom_command(OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DOWN=${own}" "-DALLOWED=${allowed}" "-DBARRED=${arg_BARRED}"
            -P ${script}
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${files} ${script} COMMENT "Checking what ${target} includes" VERBATIM)
    target_sources(${target} PRIVATE ${stamp})
endfunction()

# The headers that all layers without widgets share are compiled once.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
add_library(rb_core_headers OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(rb_core_headers PRIVATE rb_options Qt6::Core tl::expected)
target_precompile_headers(rb_core_headers PRIVATE ${RB_CORE_HEADERS})
set_target_properties(rb_core_headers PROPERTIES AUTOMOC OFF POSITION_INDEPENDENT_CODE ON)

# rb_layer(TARGET FOLDER... [USES LAYER...]) makes a layer that has no widgets.
function(rb_layer target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" USES)
    add_library(${target} STATIC)
    rb_sources(${target} ${arg_UNPARSED_ARGUMENTS})
    rb_uses(${target} ${arg_USES})
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON) # The C library is made of these too.
    target_precompile_headers(${target} REUSE_FROM rb_core_headers)
endfunction()

# rb_view_layer(TARGET FOLDER... USES LAYER...) makes a layer of widgets. Their time is spent inside Qt, so they are
# optimised less, to build sooner.
function(rb_view_layer target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" USES)
    add_library(${target} STATIC)
    rb_sources(${target} ${arg_UNPARSED_ARGUMENTS})
    rb_uses(${target} ${arg_USES} BARRED comms/session/link_writer.h) # A view writes through the runtime's WriteGate.
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
    target_precompile_headers(${target} PRIVATE ${RB_WIDGET_HEADERS})
endfunction()
