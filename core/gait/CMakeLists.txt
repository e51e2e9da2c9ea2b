gaitdesk_library(gaitdesk_gait PUBLIC gaitdesk_signal PRIVATE Eigen3::Eigen)
