gaitdesk_library(gaitdesk_stats PUBLIC gaitdesk_base PRIVATE Eigen3::Eigen Found::BoostMath)
gaitdesk_compile_quickly(gaitdesk_stats)
