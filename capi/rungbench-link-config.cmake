# Gives the target rungbench::link. A program that uses it needs none of Qt's headers.
include("${CMAKE_CURRENT_LIST_DIR}/rungbench-link-targets.cmake")
