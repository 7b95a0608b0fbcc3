# Run as a script by the build. It refuses an #include of the project that leads out of what a target may use.
#
#   ROOT     the source folder
#   OWN      the folders to check, below ROOT
#   ALLOWED  the other folders that they may use
#   BARRED   headers in those that they may not use all the same
cmake_minimum_required(VERSION 3.25)

set(faults)
foreach(folder ${OWN})
    file(GLOB files RELATIVE ${ROOT} ${ROOT}/${folder}/*.cpp ${ROOT}/${folder}/*.h)
    foreach(file ${files})
        file(STRINGS ${ROOT}/${file} lines REGEX "^ *# *include *[\"<].*/")
        foreach(line ${lines})
            string(REGEX MATCH "([\"<])(([^\">]*)/[^\">/]*)" _ "${line}")
            set(header ${CMAKE_MATCH_2})
            set(home ${CMAKE_MATCH_3})
            if(CMAKE_MATCH_1 STREQUAL "<" AND NOT EXISTS ${ROOT}/${header})
                continue() # Another library's.
            endif()
            if(header IN_LIST BARRED OR NOT (home IN_LIST OWN OR home IN_LIST ALLOWED))
                string(APPEND faults "\n ${file} may not use ${header}")
            endif()
        endforeach()
    endforeach()
endforeach()
if(faults)
    message(FATAL_ERROR "The layers point one way: see docs/architecture.md.${faults}")
endif()
