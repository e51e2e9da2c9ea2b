gaitdesk_library(gaitdesk_test_support PUBLIC Qt6::Test)
set_source_files_properties(locations.cpp PROPERTIES COMPILE_DEFINITIONS
    "GAITDESK_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";GAITDESK_PROGRAM=\"$<TARGET_FILE:gaitdesk>\"")
