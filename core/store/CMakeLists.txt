find_package(SQLite3 3.27 REQUIRED)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET GLOBAL libzstd)
gaitdesk_library(gaitdesk_store PUBLIC gaitdesk_gait gaitdesk_compare PRIVATE SQLite::SQLite3 PkgConfig::ZSTD)
