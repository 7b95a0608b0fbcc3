cmake_minimum_required(VERSION 3.16)
project(tank LANGUAGES C)

find_package(rungbench-link REQUIRED)
add_executable(tank tank.c)
target_link_libraries(tank PRIVATE rungbench::link)
