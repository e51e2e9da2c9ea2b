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
set(CPACK_PACKAGE_INSTALL_DIRECTORY gaitdesk)
set(CPACK_VERBATIM_VARIABLES ON)
# CPack reads this only to learn whether to build everything first, tests included, which it does for Make.
set(CPACK_CMAKE_GENERATOR Ninja)

# The files that open in gaitdesk, as in linux/mime-types.xml.
set(endings gaitdb cwa gt3x c3d n3d trc)

# Each of these installs the program, sets its CPack generators, and says where the documents go.
if(WIN32)
    include(windows/Package.cmake)
elseif(APPLE)
    include(macos/Package.cmake)
else()
    include(linux/Package.cmake)
endif()

install(FILES copyright ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents}/manual FILES_MATCHING PATTERN *.md PATTERN *.png)

# Libraries from vcpkg travel with the program, and so must their licences.
if(VCPKG_TARGET_TRIPLET)
    file(GLOB licences ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/*/copyright)
    foreach(licence ${licences})
        cmake_path(GET licence PARENT_PATH folder)
        cmake_path(GET folder FILENAME library)
        install(FILES ${licence} DESTINATION ${documents}/licences RENAME ${library}.txt)
    endforeach()
endif()

include(CPack)
