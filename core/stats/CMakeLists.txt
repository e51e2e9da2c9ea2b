find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/fisher_f.hpp REQUIRED)
gaitdesk_library(gaitdesk_stats PUBLIC gaitdesk_base PRIVATE Eigen3::Eigen)
target_include_directories(gaitdesk_stats SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
gaitdesk_compile_quickly(gaitdesk_stats)
