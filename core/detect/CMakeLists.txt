gaitdesk_library(gaitdesk_detect PUBLIC gaitdesk_gait PRIVATE Eigen3::Eigen)
