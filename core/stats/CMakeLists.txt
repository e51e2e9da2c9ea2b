gaitdesk_library(gaitdesk_stats PUBLIC gaitdesk_base PRIVATE Eigen3::Eigen)
