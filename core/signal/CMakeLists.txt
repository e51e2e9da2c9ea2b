pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET GLOBAL fftw3)
gaitdesk_library(gaitdesk_signal PUBLIC gaitdesk_base PRIVATE Eigen3::Eigen PkgConfig::FFTW)
