pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET GLOBAL libzstd)
gaitdesk_library(gaitdesk_store PUBLIC gaitdesk_gait gaitdesk_compare Qt6::Sql PRIVATE PkgConfig::ZSTD)
