set(here ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATADIR})
set(documents ${CMAKE_INSTALL_DOCDIR})
set(icon ${PROJECT_SOURCE_DIR}/resources/icon/gaitdesk)

# Debian 12's C++ library is older than our compiler, so the program carries its own, hidden from Qt, which keeps
# Debian's. libgcc stays shared: an exception that passes through both needs one unwinder.
target_link_options(gaitdesk PRIVATE -static-libstdc++ LINKER:--exclude-libs,libstdc++.a)

install(TARGETS gaitdesk)
install(FILES ${here}/gaitdesk.desktop DESTINATION ${share}/applications)
install(FILES ${icon}.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${icon}.png DESTINATION ${share}/icons/hicolor/256x256/apps)
install(FILES ${here}/mime-types.xml DESTINATION ${share}/mime/packages RENAME gaitdesk.xml)
install(FILES ${here}/metainfo.xml DESTINATION ${share}/metainfo RENAME invalid.gaitdesk.gaitdesk.metainfo.xml)
install(FILES ${here}/completion.bash DESTINATION ${share}/bash-completion/completions RENAME gaitdesk)
file(GLOB cluster_scripts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cluster/*)
install(PROGRAMS ${cluster_scripts} DESTINATION ${share}/gaitdesk/cluster)

# The man page is written from the program's own help, so only once the program has been built.
install(CODE "
    include(\"${here}/InstallCompressed.cmake\")
    install_compressed(\"${CMAKE_INSTALL_MANDIR}/man1/gaitdesk.1.gz\" \"${here}/man-page\" \"$<TARGET_FILE:gaitdesk>\")
    install_compressed(\"${documents}/changelog.gz\" cat \"${here}/changelog\")")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${here}/OpenFolders.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# Debian demands an address. The project has none, so this one is in a domain that can never exist.
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "${CPACK_PACKAGE_VENDOR} <gaitdesk@gaitdesk.invalid>")

# dpkg-shlibdeps finds the libraries that are linked. What is loaded while the program runs is listed here.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
file(STRINGS packages.txt fonts REGEX "^fonts-")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS packages.txt)
list(JOIN fonts ", " fonts)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, libhdf5-103-1, ${fonts}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libavformat59, libavcodec59, libswscale6, qt6-wayland, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, parallel")
