# Untried: no one has built this on macOS yet.
include(DeployQt.cmake)
set(documents gaitdesk.app/Contents/Resources)

list(JOIN endings "</string><string>" plist_endings)
configure_file(macos/Info.plist.in Info.plist)
set_target_properties(gaitdesk PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_BINARY_DIR}/Info.plist)

install(TARGETS gaitdesk BUNDLE DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icon/gaitdesk.icns DESTINATION ${documents})
gaitdesk_deploy_qt(gaitdesk)

set(CPACK_GENERATOR DragNDrop)
