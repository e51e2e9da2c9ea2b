# The folder that `build` packs: the programs with all that they need, so that it runs from anywhere.
set(documents doc)
set(libraries $ENV{GAITDESK_WINDOWS_PREFIX})

# The icon and the manifest, which the tests need too.
configure_file(windows/gaitdesk.rc gaitdesk.rc)
add_library(windows_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/gaitdesk.rc)
target_link_libraries(gaitdesk PRIVATE windows_resources)

# A Windows program either has a console or has none, so there are two: one for commands, one for the Start menu.
add_executable(gaitdesk-window $<TARGET_OBJECTS:gaitdesk>)
target_link_libraries(gaitdesk-window PRIVATE gaitdesk_ui gaitdesk_cohort windows_resources)
target_link_options(gaitdesk-window PRIVATE -mwindows)
set_target_properties(gaitdesk-window PROPERTIES LINKER_LANGUAGE CXX RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS gaitdesk gaitdesk-window DESTINATION .)

install(DIRECTORY ${libraries}/bin/ DESTINATION . FILES_MATCHING PATTERN *.dll PATTERN Qt6Test.dll EXCLUDE
        PATTERN libhdf5.dll EXCLUDE)
install(FILES ${libraries}/bin/libhdf5.dll DESTINATION . RENAME hdf5.dll) # As core/io/arrays asks for it.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler)
set(runtime ${compiler}/../x86_64-w64-mingw32/lib)
install(FILES ${runtime}/libstdc++-6.dll ${runtime}/libgcc_s_seh-1.dll DESTINATION .)

# qt.conf has Qt look for its plugins and translations beside the program.
file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPrefix=.\n")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qt.conf DESTINATION .)
install(DIRECTORY ${libraries}/plugins DESTINATION . PATTERN qminimal.dll EXCLUDE)
file(GLOB catalogs RELATIVE ${PROJECT_SOURCE_DIR}/translations ${PROJECT_SOURCE_DIR}/translations/gaitdesk_*.ts)
list(TRANSFORM catalogs REPLACE "gaitdesk_(.*).ts" "${QT_HOST_PATH}/share/qt6/translations/qtbase_\\1.qm")
install(FILES ${catalogs} DESTINATION translations)

# Debian's statements of copyright refer to its common licences.
install(DIRECTORY ${libraries}/licences DESTINATION ${documents})
foreach(licence Apache-2.0 GPL-2 LGPL-2.1 LGPL-3 MPL-2.0)
    install(FILES /usr/share/common-licenses/${licence} DESTINATION ${documents}/licences RENAME ${licence}.txt)
endforeach()
