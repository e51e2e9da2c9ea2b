# What `cmake --install` and `cpack` put in place. The program holds all its resources, so it runs from any folder.
include(GNUInstallDirs)

set(CPACK_PACKAGE_VENDOR "The gaitdesk project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "gait-lab workstation")
set(CPACK_PACKAGE_DESCRIPTION "\
Opens accelerometer, motion-capture and walkway files, finds every heel
strike and toe-off, lets staff correct them on the traces, computes gait
characteristics, compares a sensor with a reference system, and writes PDF
and CSV reports. It keeps a lab's data in one file and never uses the
network.

It is not a certified medical device.")
set(CPACK_VERBATIM_VARIABLES ON)
# CPack reads this only to learn whether to build everything first, tests included, which it does for Make.
set(CPACK_CMAKE_GENERATOR Ninja)

# Each of these installs the program, and says where the documents go.
if(WIN32)
    include(windows/Package.cmake)
else()
    include(linux/Package.cmake)
endif()

install(FILES copyright ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents}/manual FILES_MATCHING PATTERN *.md PATTERN *.png)

if(NOT WIN32)
    include(CPack)
endif()
