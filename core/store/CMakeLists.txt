find_package(SQLite3 3.27 REQUIRED)
gaitdesk_library(gaitdesk_store PUBLIC gaitdesk_gait gaitdesk_compare PRIVATE SQLite::SQLite3 Found::Zstd)
