gaitdesk_library(gaitdesk_signal PUBLIC gaitdesk_base PRIVATE Eigen3::Eigen Found::Fftw)
