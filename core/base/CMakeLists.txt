gaitdesk_library(gaitdesk_base PUBLIC Qt6::Core Threads::Threads)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS GAITDESK_VERSION="${PROJECT_VERSION}")
