# Compiles the catalogs into gaitdesk_base. Included from that target's folder, where its rules must be made.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB catalogs CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/gaitdesk_*.ts)
qt_add_translation(compiled_catalogs ${catalogs} OPTIONS -silent -nounfinished)
qt_add_resources(gaitdesk_base translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled_catalogs})
# A compiled catalog cannot list its texts, which translated() needs.
qt_add_resources(gaitdesk_base source_texts PREFIX /translations BASE ${CMAKE_CURRENT_LIST_DIR}
                 FILES ${CMAKE_CURRENT_LIST_DIR}/gaitdesk_en.ts)
