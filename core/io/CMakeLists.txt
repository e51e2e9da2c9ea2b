find_package(ZLIB REQUIRED)
gaitdesk_library(gaitdesk_io PUBLIC gaitdesk_gait PRIVATE Eigen3::Eigen Found::FastFloat ZLIB::ZLIB)
