# Untried: no one has built this on Windows yet.
include(DeployQt.cmake)
set(documents doc)
set(icon ${PROJECT_SOURCE_DIR}/resources/icon/gaitdesk.ico)

# HDF5 is loaded while the program runs, so it is named here; the other libraries are found from the programs.
find_package(hdf5 CONFIG REQUIRED)
install(TARGETS gaitdesk gaitdesk-window RUNTIME_DEPENDENCY_SET libraries)
install(IMPORTED_RUNTIME_ARTIFACTS hdf5::hdf5-shared RUNTIME_DEPENDENCY_SET libraries)
install(RUNTIME_DEPENDENCY_SET libraries DIRECTORIES ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/bin
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
gaitdesk_deploy_qt(gaitdesk-window)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PACKAGE_EXECUTABLES gaitdesk-window gaitdesk)
set(CPACK_NSIS_MUI_ICON ${icon})
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\gaitdesk-window.exe]])
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)

# gaitdesk is offered under "Open with", and takes no ending from the program that has it.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS
    [[WriteRegStr SHCTX 'Software\Classes\gaitdesk.file\shell\open\command' '' '"$INSTDIR\bin\gaitdesk-window.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[DeleteRegKey SHCTX 'Software\Classes\gaitdesk.file']])
foreach(ending ${endings})
    set(entry "SHCTX 'Software\\Classes\\.${ending}\\OpenWithProgids' 'gaitdesk.file'")
    string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS "\nWriteRegStr ${entry} ''")
    string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "\nDeleteRegValue ${entry}")
endforeach()
