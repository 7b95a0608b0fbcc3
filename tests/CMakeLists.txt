find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(rb_test_support STATIC)
rb_sources(rb_test_support support)
target_link_libraries(rb_test_support PUBLIC rb_comms Qt6::Test)

target_compile_definitions(rb_test_support PRIVATE RB_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    RB_BINARY_DIR="${PROJECT_BINARY_DIR}" PUBLIC RB_CMAKE="${CMAKE_COMMAND}" RB_INSTALL_LIBDIR="${CMAKE_INSTALL_LIBDIR}")
target_precompile_headers(rb_test_support PRIVATE ${RB_CORE_HEADERS} <QTest>)

# The runtime's tests are a program of their own, which has no widgets and no desktop.
add_executable(rungbench-runtime-tests)
rb_sources(rungbench-runtime-tests runtime)
target_link_libraries(rungbench-runtime-tests PRIVATE rb_test_support rb_runtime)
target_compile_options(rungbench-runtime-tests PRIVATE -O0)

set(folders comms formats)
add_executable(rungbench-tests)
target_link_libraries(rungbench-tests PRIVATE Qt6::Widgets)
if(NOT RB_SANITIZER STREQUAL "thread")
    list(APPEND folders window)
    target_link_libraries(rungbench-tests PRIVATE rb_gui Qt6::PrintSupport)
endif()
if(NOT RB_SANITIZER)
    list(APPEND folders core mcs51 editor monitor app)
    add_dependencies(rungbench-tests rungbench-cli)

    # Optimised even for the tests, as it runs millions of steps.
    add_library(rb_simulation STATIC)
    rb_sources(rb_simulation simulation)
    target_link_libraries(rb_simulation PUBLIC rb_runtime)
    target_precompile_headers(rb_simulation PRIVATE ${RB_CORE_HEADERS})
    target_link_libraries(rungbench-tests PRIVATE rb_simulation Qt6::Sql)

    add_executable(rungbench-soak EXCLUDE_FROM_ALL)
    rb_sources(rungbench-soak soak)
    target_link_libraries(rungbench-soak PRIVATE rb_simulation)

    list(APPEND folders capi installer)
    add_executable(rungbench-link-host)
    rb_sources(rungbench-link-host capi/host)
    target_link_libraries(rungbench-link-host PRIVATE rungbench-link Qt6::Core)
    target_link_libraries(rungbench-tests PRIVATE rungbench-link Qt6::PrintSupport Qt6::SerialPort)
    add_dependencies(rungbench-tests rungbench rungbench-link-host)

    add_executable(rungbench-bench EXCLUDE_FROM_ALL)
    rb_sources(rungbench-bench bench)
    target_link_libraries(rungbench-bench PRIVATE rb_test_support rb_gui)
endif()
rb_sources(rungbench-tests runner ${folders})
target_link_libraries(rungbench-tests PRIVATE rb_test_support ${CMAKE_DL_LIBS})
# This halves the tests' build time. The benchmarks cannot do the same: their slow copies of inline functions would
# replace the product's.
target_compile_options(rungbench-tests PRIVATE -O0)
target_compile_definitions(rungbench-tests PRIVATE RB_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
target_precompile_headers(rungbench-tests PRIVATE ${RB_WIDGET_HEADERS} <QTest> <QSignalSpy>)

# ctest finds the tests each time that it starts, so that editing one does not configure the build again.
list(TRANSFORM folders PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
file(GENERATE OUTPUT tests.cmake CONTENT "include(\"${PROJECT_SOURCE_DIR}/cmake/AddTests.cmake\")
rb_add_tests(\"$<TARGET_FILE:rungbench-tests>\" \"${folders}\")
rb_add_tests(\"$<TARGET_FILE:rungbench-runtime-tests>\" \"${CMAKE_CURRENT_SOURCE_DIR}/runtime\")
")
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/tests.cmake)
