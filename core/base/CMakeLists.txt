find_package(OpenSSL REQUIRED COMPONENTS Crypto)
gaitdesk_library(gaitdesk_base PUBLIC Qt6::Core Threads::Threads PRIVATE OpenSSL::Crypto)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS GAITDESK_VERSION="${PROJECT_VERSION}")
include(${PROJECT_SOURCE_DIR}/translations/catalogs.cmake)
