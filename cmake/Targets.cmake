# What every target shares: where its sources come from, its warnings, and how it is linted.

add_library(rb_options INTERFACE)
target_include_directories(rb_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(rb_options INTERFACE QT_NO_KEYWORDS RB_VERSION="${PROJECT_VERSION}")
if(NOT MSVC)
    # Aggregates here have a default for each member, so naming only some of them is the intended use.
    target_compile_options(rb_options INTERFACE -Wall -Wextra -Wno-missing-field-initializers)
endif()

set(RB_SANITIZER "" CACHE STRING "Build only the tests that are worth a sanitizer's time, with this -fsanitize value")
if(RB_SANITIZER)
    add_compile_options(-fsanitize=${RB_SANITIZER} -fno-sanitize-recover=all -g1)
    add_link_options(-fsanitize=${RB_SANITIZER})
    # An index past the end of a container often stays within its allocation, where only an assertion can see it.
    add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
endif()

# A folder is compiled as one unit, which halves a clean build. While working on a folder, name it here to rebuild
# only the files that change: cmake -B build -DRB_BY_FILE='monitor|editor/screen'
set(CMAKE_UNITY_BUILD ON)
set(RB_BY_FILE "" CACHE STRING "Folders to compile file by file, as a regular expression")

add_custom_target(lint-inputs)
file(WRITE ${PROJECT_BINARY_DIR}/lint/units.txt "")

# rb_sources(TARGET FOLDER...) gives TARGET the sources that lie directly in each folder.
#
# It also writes one lint unit, which includes all those sources. clang-tidy spends most of its time
# in Qt's headers, so this is several times quicker than a run for each file. Its analyser treats included sources
# as main files when the unit's name has "UnifiedSource" in it. File-local names must be unique within a target.
function(rb_sources target)
    set(text)
    foreach(folder ${ARGN})
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
        set_property(TARGET ${target} APPEND PROPERTY RB_FILES ${sources})
        get_filename_component(path ${folder} ABSOLUTE)
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${path})
        set_property(TARGET ${target} APPEND PROPERTY RB_FOLDERS ${path})
        list(FILTER sources INCLUDE REGEX "\\.cpp$")
        string(MAKE_C_IDENTIFIER ${target}_${folder} name)
        if(NOT RB_BY_FILE OR NOT ${CMAKE_CURRENT_SOURCE_DIR}/${folder} MATCHES "/(${RB_BY_FILE})(/\\.)?$")
            set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
        endif()
        list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\"\n")
        string(APPEND text ${sources})
    endforeach()
    set(unit ${PROJECT_BINARY_DIR}/lint/UnifiedSource_${target}.cpp)
    file(CONFIGURE OUTPUT ${unit} CONTENT "${text}")
    file(APPEND ${PROJECT_BINARY_DIR}/lint/units.txt "${unit}\n")
    target_link_libraries(${target} PRIVATE rb_options)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)

    # Never built: it only puts the unit, with the target's flags, into compile_commands.json.
    add_library(${target}_lint OBJECT EXCLUDE_FROM_ALL ${unit})
    set_target_properties(${target}_lint PROPERTIES AUTOMOC OFF POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
    target_include_directories(${target}_lint PRIVATE ${PROJECT_SOURCE_DIR})
    target_include_directories(${target}_lint SYSTEM PRIVATE
        $<FILTER:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,EXCLUDE,^${PROJECT_SOURCE_DIR}$>)
    target_compile_definitions(${target}_lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    add_dependencies(lint-inputs ${target})
endfunction()

set(RB_CORE_HEADERS <QtCore> <tl/expected.hpp> <algorithm> <array> <deque> <functional> <map> <memory> <optional>
    <set> <span> <vector>)
set(RB_WIDGET_HEADERS ${RB_CORE_HEADERS} <QtWidgets>)

# rb_resources(TARGET FOLDER PATTERN) builds the matching files of resources/FOLDER into TARGET, as :/FOLDER/NAME.
function(rb_resources target folder pattern)
    file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/${folder}/${pattern})
    qt_add_resources(${target} ${folder} PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${files})
endfunction()
